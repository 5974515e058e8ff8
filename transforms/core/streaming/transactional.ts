// v3's transactional handles. A row is the v4 module that has the same function, or the steps that stand for it.
import type { Steps } from "./calls.js"

const ofRef = (module: string): Readonly<Record<string, string | Steps>> => ({
  "make get set update modify": module,
  setAndGet: [2, `${module}.modify(() => [$1, $1])`],
  updateSome: [2, `${module}.update((#value) => Option.getOrElse($1(#value), () => #value))`],
  getAndUpdateSome: [2, `${module}.modify((#value) => [#value, Option.getOrElse($1(#value), () => #value)])`]
})

export const TRANSACTIONAL: Readonly<Record<string, Readonly<Record<string, string | Steps>>>> = {
  TRef: {
    ...ofRef("TxRef"),
    getAndSet: [2, "TxRef.modify((#value) => [#value, $1])"],
    getAndUpdate: [2, "TxRef.modify((#value) => [#value, $1(#value)])"],
    updateAndGet: [2, "TxRef.modify((#value) => { const #next = $1(#value); return [#next, #next] })"]
  },
  TSubscriptionRef: {
    ...ofRef("TxSubscriptionRef"),
    "getAndSet getAndUpdate updateAndGet changesStream": "TxSubscriptionRef",
    changesScoped: [1, "TxSubscriptionRef.changes"]
  },
  TMap: {
    "empty make fromIterable get has set size isEmpty keys values reduce": "TxHashMap",
    remove: [2, "TxHashMap.remove($1)", "Effect.asVoid"],
    removeAll: [2, "TxHashMap.removeMany($1)"],
    getOrElse: [3, "TxHashMap.get($1)", "Effect.map(Option.getOrElse($2))"],
    setIfAbsent: [3, "TxHashMap.modifyAt($1, Option.orElseSome(() => $2))"],
    toArray: [1, "TxHashMap.entries"],
    toHashMap: [1, "TxHashMap.snapshot"],
    toMap: [1, "TxHashMap.entries", "Effect.map((#entries) => new Map(#entries))"]
  },
  TSet: {
    "empty make fromIterable add has size isEmpty reduce toHashSet": "TxHashSet",
    remove: [2, "TxHashSet.remove($1)", "Effect.asVoid"],
    toArray: [1, "TxHashSet.toHashSet", "Effect.map((#items) => [...#items])"],
    toReadonlySet: [1, "TxHashSet.toHashSet", "Effect.map((#items) => new Set(#items))"]
  },
  TQueue: {
    "bounded unbounded dropping sliding offer take poll peek takeN takeBetween size isEmpty isFull isShutdown shutdown":
      "TxQueue",
    offerAll: [2, "TxQueue.offerAll($1)", "Effect.map((#rest) => #rest.length === 0)"],
    takeAll: [1, "TxQueue.clear"],
    awaitShutdown: [1, "TxQueue.awaitCompletion"]
  },
  TPubSub: {
    "bounded unbounded dropping sliding publish publishAll capacity size isEmpty isFull isShutdown shutdown awaitShutdown":
      "TxPubSub",
    subscribeScoped: [1, "TxPubSub.subscribe"]
  },
  TDeferred: { "make await succeed fail done poll": "TxDeferred" },
  TSemaphore: { "make available acquire acquireN release releaseN withPermitScoped": "TxSemaphore" },
  TReentrantLock: {
    [`acquireRead acquireWrite releaseRead releaseWrite readLock writeLock readLocks writeLocks locked readLocked
      writeLocked`]: "TxReentrantLock"
  },
  TPriorityQueue: {
    [`empty make size isEmpty isNonEmpty peek peekOption offer offerAll take takeAll takeOption takeUpTo removeIf retainIf
      toArray fromIterable`]: "TxPriorityQueue"
  }
}

export const TRANSACTIONAL_TYPES: Readonly<Record<string, string>> = {
  "TRef.TRef": "TxRef.TxRef",
  "TSubscriptionRef.TSubscriptionRef": "TxSubscriptionRef.TxSubscriptionRef",
  "TMap.TMap": "TxHashMap.TxHashMap",
  "TSet.TSet": "TxHashSet.TxHashSet",
  "TQueue.TQueue": "TxQueue.TxQueue",
  "TQueue.TEnqueue": "TxQueue.TxEnqueue",
  "TQueue.TDequeue": "TxQueue.TxDequeue",
  "TPubSub.TPubSub": "TxPubSub.TxPubSub",
  "TDeferred.TDeferred": "TxDeferred.TxDeferred",
  "TSemaphore.TSemaphore": "TxSemaphore.TxSemaphore",
  "TReentrantLock.TReentrantLock": "TxReentrantLock.TxReentrantLock",
  "TPriorityQueue.TPriorityQueue": "TxPriorityQueue.TxPriorityQueue"
}
