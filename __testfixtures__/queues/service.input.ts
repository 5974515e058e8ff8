import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import { flow, pipe } from "effect/Function"
import * as Hub from "effect/PubSub"
import * as Queue from "effect/Queue"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"

interface Bus {
  readonly listen: Effect.Effect<Queue.Dequeue<string>, never, Scope.Scope>
  readonly jobs: Queue.Dequeue<number>
}

const collect = flow(Stream.runCollect, Effect.map(Chunk.toReadonlyArray))

export const observeBus = () =>
  pipe(
    Effect.gen(function* () {
      const hub = yield* Hub.unbounded<string>()
      const jobs = yield* Queue.unbounded<number>()
      const bus: Bus = { listen: hub.subscribe, jobs }
      const inbox = yield* bus.listen
      yield* hub.publish("hello")
      yield* jobs.offerAll([1, 2, 3])
      const first = yield* collect(Stream.take(Stream.fromQueue(bus.jobs, { maxChunkSize: 1 }), 1))
      const sizes = yield* pipe(
        Effect.forEach([jobs], Queue.takeAll),
        Effect.map((all) => all.map(Chunk.size))
      )
      return [yield* inbox.take, first, sizes]
    }),
    Effect.scoped,
    Effect.runPromise
  )
