import * as Cause from "effect/Cause"
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import { pipe } from "effect/Function"
import * as Hub from "effect/PubSub"
import * as Queue from "effect/Queue"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"

interface Bus {
  readonly listen: Effect.Effect<Hub.Subscription<string>, never, Scope.Scope>
  readonly jobs: Queue.Dequeue<number>
}

const collect = Stream.runCollect

export const observeBus = () =>
  pipe(
    Effect.gen(function* () {
      const hub = yield* Hub.unbounded<string>()
      const jobs = yield* Queue.unbounded<number>()
      const bus: Bus = { listen: Hub.subscribe(hub), jobs }
      const inbox = yield* bus.listen
      yield* Hub.publish(hub, "hello")
      yield* Queue.offerAll(jobs, [1, 2, 3])
      const first = yield* collect(Stream.take(Stream.catchCauseIf(Stream.fromIterableEffectRepeat(Queue.takeBetween(bus.jobs, 1, 1)), Cause.hasInterruptsOnly, () => Stream.empty), 1))
      const sizes = yield* pipe(
        Effect.forEach([jobs], (self) => pipe(self, Queue.clear, Effect.map(Chunk.fromIterable))),
        Effect.map((all) => all.map(Chunk.size))
      )
      return [yield* Hub.take(inbox), first, sizes]
    }),
    Effect.scoped,
    Effect.runPromise
  )
