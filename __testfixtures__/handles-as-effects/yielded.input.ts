import { Deferred, Effect, Option, Pool, PubSub, Queue, Ref, ScopedRef, Stream, SubscriptionRef } from "effect"

interface Counter {
  readonly current: Effect.Effect<number>
}

const firstOf = (waiting: Map<string, Deferred.Deferred<string>>) =>
  Effect.gen(function* () {
    return yield* waiting.get("first")!
  })

export const observeYielded = () =>
  Effect.gen(function* () {
    const inner = yield* Ref.make(1)
    const outer = yield* Ref.make(inner)
    const held = yield* outer
    const state = { theme: yield* SubscriptionRef.make("dark"), name: yield* ScopedRef.make(() => "a") }
    const done = yield* Deferred.make<string>()
    const gate = yield* Effect.makeLatch(true)
    const pool = yield* Pool.make({ acquire: Effect.succeed("connection"), size: 1 })
    yield* Deferred.succeed(done, "done")
    yield* gate
    return [yield* held, yield* state.theme, yield* state.name, yield* pool, yield* firstOf(new Map([["first", done]]))]
  }).pipe(Effect.scoped, Effect.runPromise)

export const observePassed = () =>
  Effect.gen(function* () {
    const current = Ref.unsafeMake(2)
    const counter: Counter = { current }
    const queue = yield* Queue.unbounded<number>()
    const news = yield* PubSub.unbounded<string>()
    const inbox = yield* PubSub.subscribe(news)
    yield* queue.pipe(Queue.offerAll([1, 2, 3]))
    yield* PubSub.publish(news, "hello")
    return [
      yield* counter.current,
      yield* current.pipe(Effect.map((n) => n * 2)),
      yield* Effect.all({ current, next: queue }),
      yield* queue.pipe(Effect.map(Option.some)),
      yield* Stream.runSum(Stream.fromEffect(queue)),
      yield* Effect.flatMap(Effect.void, () => inbox),
      yield* Ref.make(3).pipe(Effect.flatMap((made) => made))
    ]
  }).pipe(Effect.scoped, Effect.runPromise)

export const observeArray = () =>
  Effect.gen(function* () {
    const refs = yield* Effect.forEach([1, 2], (n) => Ref.make(n))
    return yield* Effect.all(refs)
  }).pipe(Effect.runPromise)
