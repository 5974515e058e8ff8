// What holds for whole modules: the notes, and what to do about those that v4 lacks.
import type { Advice } from "../../../src/kit/index.js"

export const notes = {
  "no-longer-void":
    "`Ref.set`, `Queue.shutdown`, `Cache.refresh`, `Cache.invalidateWhen` and a latch's `open`, `close` and `release` succeeded with `undefined`, and now succeed with a value. Where that value is sent on or compared, add `Effect.asVoid`.",
  "queue-states":
    "A Queue's size no longer counts waiting takers or blocked offers. After `shutdown`, `offer`, `publish`, `size` and `poll` answer `false`, 0 and `None` where they interrupted. `takeN` and `takeBetween` wait for no more than the capacity, and take nothing if the least is 0.",
  "subscription-is-no-queue":
    "A subscription to a PubSub is no longer a Queue. Where one reaches another file as a `Queue.Dequeue`, write `PubSub.Subscription`, `PubSub.take` and `Stream.fromSubscription`.",
  "stream-timing":
    "Streams that run side by side take turns differently. Items that are ready at once can be merged, paired, batched or dropped in another order.",
  "stream-pending-items":
    "When a stream fails, these operators now emit what they were holding back before the failure. v3 dropped it.",
  "stream-schedule":
    "When its schedule ends, `Stream.schedule` now ends the stream. v3 let the remaining items through.",
  "lone-cr": "`Stream.splitLines` now also breaks a line at a CR that no LF follows.",
  "cache-entries":
    "A full Cache now drops the key that was read longest ago. `size`, `keys` and `has` leave out expired entries, and `keys` includes lookups that failed.",
  "pool-order": "A Pool now hands out the item that came back last. v3 took its items in turn.",
  "request-batches":
    "v4 batches the requests that are made at the same time, whatever `batching` said, and caches none unless the resolver has `RequestResolver.withCache`.",
  "transactional-order": "A TxHashMap or TxHashSet lists its entries in another order than a TMap or TSet did."
}

const INSIDE_TX = "Its functions are Effects, which `Effect.tx` makes atomic together."
const CHANNEL_PART =
  "v4's channels are functions from a pull to a pull. Use `Channel.fromTransform`, or `Channel.merge` with a `haltStrategy`."

const FIXES: Readonly<Record<string, string>> = {
  STM: "Use the function of `Effect` that does the same, inside `Effect.tx`. `Effect.txRetry` waits for a change.",
  TRef: `Use \`TxRef.modify\`. ${INSIDE_TX}`,
  TSubscriptionRef: `Use \`TxSubscriptionRef\`. ${INSIDE_TX}`,
  TMap: `Use \`TxHashMap\`, whose callbacks take the value first. ${INSIDE_TX}`,
  TSet: `Use \`TxHashSet\`, whose \`union\` and its kin give a new set. ${INSIDE_TX}`,
  TArray: `Use a \`TxChunk\`, or a \`TxRef\` of an array. ${INSIDE_TX}`,
  TQueue: `Use \`TxQueue\`. ${INSIDE_TX}`,
  TPubSub: `Use \`TxPubSub\`, whose \`subscribe\` needs a scope. ${INSIDE_TX}`,
  TDeferred: `Use \`TxDeferred\`. ${INSIDE_TX}`,
  TSemaphore: "Use `TxSemaphore`, whose `withPermit` and `withPermits` take the semaphore first.",
  TReentrantLock: "Use `TxReentrantLock`, whose `withLock` and its kin take the lock first.",
  TPriorityQueue: `Use \`TxPriorityQueue\`. ${INSIDE_TX}`,
  TRandom: "Use `Random`. A transaction that runs again draws again.",
  Mailbox: "Use a `Queue<A, E | Cause.Done>`.",
  GroupBy: "`Stream.groupBy` now gives a Stream of `[key, stream]` pairs.",
  StreamEmit: "`Stream.callback` gives a `Queue<A, E | Cause.Done>` in place of `emit`.",
  StreamHaltStrategy: 'A halt strategy is one of the strings "left", "right", "both" and "either".',
  Streamable: "Give the class a member that holds the Stream, and pass that.",
  "ChildExecutorDecision MergeDecision MergeState MergeStrategy SingleProducerAsyncInput UpstreamPullRequest UpstreamPullStrategy":
    CHANNEL_PART,
  Readable: "Pass the Effect that reads the value, such as `Ref.get(ref)`.",
  Subscribable: "Use a plain `{ get, changes }` object, made with `SubscriptionRef.get` and `SubscriptionRef.changes`.",
  KeyedPool: "Use an `RcMap` whose `lookup` makes a `Pool` for the key.",
  RateLimiter: "Use `RateLimiter` from `effect/persistence` with its memory store, or `Stream.throttle`.",
  RequestBlock: "v4 has no blocks of requests: a resolver collects its own batches."
}

export const goneModules: Readonly<Record<string, Advice>> = Object.fromEntries(
  Object.entries(FIXES).flatMap(([modules, fix]) =>
    modules.split(" ").map((module) => [module, { message: `v4 has no ${module} module.`, fix }])
  )
)
