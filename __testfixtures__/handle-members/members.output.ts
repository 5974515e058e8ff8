import { Cache, Cause, Chunk, Effect, Latch, Pool, PubSub, Pull, Queue, Stream, SubscriptionRef } from "effect"

interface Channels {
  readonly jobs: Queue.Queue<number>
  readonly news: PubSub.PubSub<string>
}

const announce = ({ jobs, news }: Channels) => Effect.flatMap(Queue.take(jobs), (job) => PubSub.publish(news, `job ${job}`))

export const observeQueues = () =>
  Effect.gen(function* () {
    const channels = { jobs: yield* Queue.bounded<number>(4), news: yield* PubSub.bounded<string>(4) }
    const inbox = yield* PubSub.subscribe(channels.news)
    Queue.offerUnsafe(channels.jobs, 1)
    yield* Queue.offerAll(channels.jobs, [2, 3])
    yield* announce(channels)
    return [yield* PubSub.take(inbox), yield* Queue.clear(channels.jobs), yield* Effect.map(Queue.size(channels.jobs), (size) => size === 0)]
  }).pipe(Effect.scoped, Effect.runPromise)

export const observeMailbox = () =>
  Effect.gen(function* () {
    const mailbox = yield* Queue.make<number, string | Cause.Done>()
    yield* Queue.offerAll(mailbox, [1, 2, 3])
    yield* Queue.end(mailbox)
    const first = yield* Pull.catchDone(Queue.take(mailbox), () => Effect.fail(new Cause.NoSuchElementError()))
    const [rest, isDone] = yield* Pull.catchDone(Effect.map(Queue.takeAll(mailbox), (items) => [Chunk.fromIterable(items), mailbox.state._tag === "Done"] as const), () => Effect.succeed([Chunk.empty(), true] as const))
    return [first, [...rest], isDone, yield* Effect.option(Pull.catchDone(Queue.take(mailbox), () => Effect.fail(new Cause.NoSuchElementError())))]
  }).pipe(Effect.runPromise)

export const observeCache = () =>
  Effect.gen(function* () {
    const cache = yield* Cache.make({
      capacity: 4,
      timeToLive: "1 hour",
      lookup: (key: string) => Effect.succeed(key.length)
    })
    const sizes = yield* Effect.forEach(["a", "bb"], (key) => Cache.get(cache, key))
    yield* Cache.invalidate(cache, "a")
    return [sizes, yield* Cache.has(cache, "a"), yield* Effect.map(Cache.keys(cache), (items) => [...items]), yield* Cache.size(cache)]
  }).pipe(Effect.runPromise)

export const observeOthers = () =>
  Effect.gen(function* () {
    const pool = yield* Pool.make({ acquire: Effect.succeed("connection"), size: 1 })
    const state = yield* SubscriptionRef.make(1)
    const latch = yield* Latch.make()
    latch.openUnsafe()
    yield* latch.await
    return [yield* Pool.get(pool), yield* SubscriptionRef.get(state), yield* Stream.runHead(SubscriptionRef.changes(state))]
  }).pipe(Effect.scoped, Effect.runPromise)
