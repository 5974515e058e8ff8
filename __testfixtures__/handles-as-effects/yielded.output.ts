import { Deferred, Effect, Latch, Option, pipe, Pool, PubSub, Queue, Ref, ScopedRef, Stream, SubscriptionRef } from "effect"

interface Counter {
  readonly current: Effect.Effect<number>
}

const firstOf = (waiting: Map<string, Deferred.Deferred<string>>) =>
  Effect.gen(function* () {
    return yield* Deferred.await(waiting.get("first")!)
  })

export const observeYielded = () =>
  Effect.gen(function* () {
    const inner = yield* Ref.make(1)
    const outer = yield* Ref.make(inner)
    const held = yield* Ref.get(outer)
    const state = { theme: yield* SubscriptionRef.make("dark"), name: yield* ScopedRef.make(() => "a") }
    const done = yield* Deferred.make<string>()
    const gate = yield* Latch.make(true)
    const pool = yield* Pool.make({ acquire: Effect.succeed("connection"), size: 1 })
    yield* Deferred.succeed(done, "done")
    yield* gate.await
    return [yield* Ref.get(held), yield* SubscriptionRef.get(state.theme), yield* ScopedRef.get(state.name), yield* Pool.get(pool), yield* firstOf(new Map([["first", done]]))]
  }).pipe(Effect.scoped, Effect.runPromise)

export const observePassed = () =>
  Effect.gen(function* () {
    const current = Ref.makeUnsafe(2)
    const counter: Counter = { current: Ref.get(current) }
    const queue = yield* Queue.unbounded<number>()
    const news = yield* PubSub.unbounded<string>()
    const inbox = yield* PubSub.subscribe(news)
    yield* pipe(queue, Queue.offerAll([1, 2, 3]))
    yield* PubSub.publish(news, "hello")
    return [
      yield* counter.current,
      yield* Ref.get(current).pipe(Effect.map((n) => n * 2)),
      yield* Effect.all({ current: Ref.get(current), next: Queue.take(queue) }),
      yield* Queue.take(queue).pipe(Effect.map(Option.some)),
      yield* Stream.runSum(Stream.fromEffect(Queue.take(queue))),
      yield* Effect.flatMap(Effect.void, () => PubSub.take(inbox)),
      yield* Ref.make(3).pipe(Effect.flatMap((made) => Ref.get(made)))
    ]
  }).pipe(Effect.scoped, Effect.runPromise)

export const observeArray = () =>
  Effect.gen(function* () {
    const refs = yield* Effect.forEach([1, 2], (n) => Ref.make(n))
    return yield* Effect.all(refs.map((item) => Ref.get(item)))
  }).pipe(Effect.runPromise)
