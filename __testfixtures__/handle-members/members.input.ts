import { Cache, Chunk, Effect, Mailbox, Pool, PubSub, Queue, Stream, SubscriptionRef } from "effect"

interface Channels {
  readonly jobs: Queue.Queue<number>
  readonly news: PubSub.PubSub<string>
}

const announce = ({ jobs, news }: Channels) => Effect.flatMap(jobs.take, (job) => news.publish(`job ${job}`))

export const observeQueues = () =>
  Effect.gen(function* () {
    const channels = { jobs: yield* Queue.bounded<number>(4), news: yield* PubSub.bounded<string>(4) }
    const inbox = yield* channels.news.subscribe
    channels.jobs.unsafeOffer(1)
    yield* channels.jobs.offerAll([2, 3])
    yield* announce(channels)
    return [yield* inbox.take, Chunk.toArray(yield* channels.jobs.takeAll), yield* channels.jobs.isEmpty]
  }).pipe(Effect.scoped, Effect.runPromise)

export const observeMailbox = () =>
  Effect.gen(function* () {
    const mailbox = yield* Mailbox.make<number, string>()
    yield* mailbox.offerAll([1, 2, 3])
    yield* mailbox.end
    const first = yield* mailbox.take
    const [rest, isDone] = yield* mailbox.takeAll
    return [first, [...rest], isDone, yield* Effect.option(mailbox.take)]
  }).pipe(Effect.runPromise)

export const observeCache = () =>
  Effect.gen(function* () {
    const cache = yield* Cache.make({
      capacity: 4,
      timeToLive: "1 hour",
      lookup: (key: string) => Effect.succeed(key.length)
    })
    const sizes = yield* Effect.forEach(["a", "bb"], (key) => cache.get(key))
    yield* cache.invalidate("a")
    return [sizes, yield* cache.contains("a"), yield* cache.keys, yield* cache.size]
  }).pipe(Effect.runPromise)

export const observeOthers = () =>
  Effect.gen(function* () {
    const pool = yield* Pool.make({ acquire: Effect.succeed("connection"), size: 1 })
    const state = yield* SubscriptionRef.make(1)
    const latch = yield* Effect.makeLatch()
    latch.unsafeOpen()
    yield* latch.await
    return [yield* pool.get, yield* state.get, yield* Stream.runHead(state.changes)]
  }).pipe(Effect.scoped, Effect.runPromise)
