// What each member of a v3 handle becomes, whether it was read as a method or called through a module.
import { type Advice, table } from "../../../src/kit/index.js"
import type { Handle } from "./handles.js"

export interface Operation {
  /** A function that takes the handle and the same arguments, or a template. */
  readonly to: string
  /** Beside the handle. A member without a count is a property. */
  readonly count?: number
  /** What v3 gave, where v4 gives something else. */
  readonly gave?: "chunk" | "void" | "all accepted" | "array"
}

type Row = Operation | Advice

const is = (to: string, gave?: Operation["gave"]): Operation => ({ to, ...(gave && { gave }) })
const takes = (count: number, to: string, gave?: Operation["gave"]): Operation => ({ ...is(to, gave), count })

const IS_DONE = `$0.state._tag === "Done"`
const SIZE_IF_OPEN = `${IS_DONE} ? Option.none() : Option.some(Queue.sizeUnsafe($0))`
const withDoneFlag = (take: string): string =>
  `Pull.catchDone(Effect.map(${take}, (#items) => [Chunk.fromIterable(#items), ${IS_DONE}] as const), () => Effect.succeed([Chunk.empty(), true] as const))`

export const noStatistics: Advice = {
  message: "A v4 cache keeps no statistics.",
  fix: "Count in the lookup function, or use a Metric."
}
const ofTheSource: Advice = {
  message: "In v4 a subscription is no Queue: it lives as long as its scope, and has no such member.",
  fix: "Close the subscription's scope, or ask the PubSub itself."
}

const ofCache = (module: string): Record<string, Row> => ({
  get: takes(1, `${module}.get`),
  getOption: takes(1, `${module}.getOption`),
  getOptionComplete: takes(1, `${module}.getSuccess`),
  contains: takes(1, `${module}.has`),
  invalidate: takes(1, `${module}.invalidate`),
  invalidateAll: is(`${module}.invalidateAll`),
  refresh: takes(1, `${module}.refresh`, "void"),
  size: is(`${module}.size`),
  "cacheStats entryStats": noStatistics
})

const ofRef = (module: string): Record<string, Row> => ({
  get: is(`${module}.get`),
  modify: takes(1, `${module}.modify`)
})

const MEMBERS: Readonly<Record<Handle, Readonly<Record<string, Row>>>> = {
  Queue: {
    offer: takes(1, "Queue.offer"),
    unsafeOffer: takes(1, "Queue.offerUnsafe($0, $1)"),
    offerAll: takes(1, "Queue.offerAll", "all accepted"),
    take: is("Queue.take"),
    poll: is("Queue.poll"),
    takeAll: is("Queue.clear", "chunk"),
    takeN: takes(1, "Queue.takeN", "chunk"),
    takeBetween: takes(2, "Queue.takeBetween", "chunk"),
    takeUpTo: takes(1, "Effect.suspend(() => Queue.takeN($0, Math.min($1, Queue.sizeUnsafe($0))))", "chunk"),
    size: is("Queue.size"),
    unsafeSize: takes(0, `(${SIZE_IF_OPEN})`),
    capacity: takes(0, "$0.capacity"),
    isFull: is("Queue.isFull"),
    isEmpty: is("Effect.map(Queue.size($0), (#size) => #size === 0)"),
    isActive: takes(0, `(${IS_DONE.replace("===", "!==")})`),
    isShutdown: is(`Effect.sync(() => ${IS_DONE})`),
    shutdown: is("Queue.shutdown", "void"),
    awaitShutdown: is("Effect.ignoreCause(Queue.await($0))")
  },
  Subscription: {
    take: is("PubSub.take"),
    poll: is("Effect.map(PubSub.takeUpTo($0, 1), Option.fromIterable)"),
    takeAll: is("PubSub.takeUpTo($0, Infinity)", "chunk"),
    takeN: takes(1, "PubSub.takeBetween($0, $1, $1)", "chunk"),
    takeBetween: takes(2, "PubSub.takeBetween", "chunk"),
    takeUpTo: takes(1, "PubSub.takeUpTo", "chunk"),
    size: is("PubSub.remaining"),
    unsafeSize: takes(0, "PubSub.remainingUnsafe"),
    isEmpty: is("Effect.map(PubSub.remaining($0), (#size) => #size === 0)"),
    "capacity isFull isActive isShutdown shutdown awaitShutdown": ofTheSource
  },
  PubSub: {
    "publish offer": takes(1, "PubSub.publish"),
    "publishAll offerAll": takes(1, "PubSub.publishAll"),
    unsafeOffer: takes(1, "PubSub.publishUnsafe"),
    subscribe: is("PubSub.subscribe"),
    size: is("PubSub.size"),
    unsafeSize: takes(0, "(PubSub.isShutdownUnsafe($0) ? Option.none() : Option.some(PubSub.sizeUnsafe($0)))"),
    capacity: takes(0, "PubSub.capacity"),
    isFull: is("PubSub.isFull"),
    isEmpty: is("PubSub.isEmpty"),
    isActive: takes(0, "(!PubSub.isShutdownUnsafe($0))"),
    isShutdown: is("PubSub.isShutdown"),
    shutdown: is("PubSub.shutdown"),
    awaitShutdown: is("PubSub.awaitShutdown")
  },
  Mailbox: {
    offer: takes(1, "Queue.offer"),
    unsafeOffer: takes(1, "Queue.offerUnsafe"),
    offerAll: takes(1, "Queue.offerAll", "chunk"),
    unsafeOfferAll: takes(1, "Chunk.fromIterable(Queue.offerAllUnsafe($0, $1))"),
    fail: takes(1, "Queue.fail"),
    failCause: takes(1, "Queue.failCause"),
    end: is("Queue.end"),
    done: takes(1, "Queue.into($1, $0)"),
    unsafeDone: takes(
      1,
      "Exit.match($1, { onSuccess: () => Queue.endUnsafe($0), onFailure: (#cause) => Queue.failCauseUnsafe($0, #cause) })"
    ),
    shutdown: is("Queue.shutdown"),
    clear: is("Queue.clear", "chunk"),
    take: is("Pull.catchDone(Queue.take($0), () => Effect.fail(new Cause.NoSuchElementError()))"),
    takeAll: is(withDoneFlag("Queue.takeAll($0)")),
    takeN: takes(1, withDoneFlag("Queue.takeN($0, $1)")),
    await: is("Queue.await"),
    size: is(`Effect.sync(() => (${SIZE_IF_OPEN}))`),
    unsafeSize: takes(0, `(${SIZE_IF_OPEN})`)
  },
  Cache: {
    ...ofCache("Cache"),
    set: takes(2, "Cache.set"),
    invalidateWhen: takes(2, "Cache.invalidateWhen", "void"),
    keys: is("Cache.keys", "array"),
    values: is("Cache.values", "array"),
    entries: is("Cache.entries", "array"),
    getEither: {
      message: "A v4 cache does not say whether a value was there already.",
      fix: "Ask `Cache.has` before `Cache.get`."
    }
  },
  ScopedCache: ofCache("ScopedCache"),
  Pool: { get: is("Pool.get"), invalidate: takes(1, "Pool.invalidate") },
  Ref: ofRef("Ref"),
  SynchronizedRef: { ...ofRef("SynchronizedRef"), modifyEffect: takes(1, "SynchronizedRef.modifyEffect") },
  SubscriptionRef: {
    ...ofRef("SubscriptionRef"),
    modifyEffect: takes(1, "SubscriptionRef.modifyEffect"),
    changes: is("SubscriptionRef.changes")
  },
  RcRef: { get: is("RcRef.get") },
  ScopedRef: { get: is("ScopedRef.get") },
  Deferred: { await: is("Deferred.await") },
  Latch: {
    await: is("$0.await"),
    unsafeOpen: takes(0, "$0.openUnsafe()"),
    unsafeClose: takes(0, "$0.closeUnsafe()"),
    open: is("$0.open", "void"),
    close: is("$0.close", "void"),
    release: is("$0.release", "void")
  }
}

/** By `Handle.member`. */
export const OPERATIONS: Readonly<Record<string, Row>> = Object.assign(
  {},
  ...Object.entries(MEMBERS).map(([handle, members]) => table(handle, members, (row) => row))
)

export const isOperation = (row: Row | undefined): row is Operation => row !== undefined && "to" in row
