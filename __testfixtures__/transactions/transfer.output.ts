import { Effect, Fiber, Option, TxDeferred, TxHashMap, TxHashSet, TxQueue, TxRef } from "effect"

const transfer = (from: TxRef.TxRef<number>, to: TxRef.TxRef<number>, amount: number): Effect.Effect<number, string> =>
  Effect.tx(Effect.gen(function* () {
    yield* TxRef.update(to, (balance) => balance + amount)
    const left = yield* TxRef.modify(from, (balance) => { const next = balance - amount; return [next, next] })
    return left < 0 ? yield* Effect.fail("too little") : left
  }))

export const observeAtomicity = () =>
  Effect.gen(function* () {
    const [a, b] = yield* Effect.tx(Effect.all([TxRef.make(5), TxRef.make(0)]))
    const refused = yield* Effect.flip(transfer(a, b, 9))
    const undone = yield* TxRef.set(b, 7).pipe(Effect.andThen(Effect.fail("no")), Effect.tx, Effect.flip)
    return [refused, undone, yield* transfer(a, b, 2).pipe(Effect.tx), yield* TxRef.modify(b, (value) => [value, 0])]
  }).pipe(Effect.runPromise)

export const observeWaiting = () =>
  Effect.gen(function* () {
    const stock = yield* TxRef.make(0)
    const checked = yield* Effect.forkChild(Effect.tx(Effect.flatMap(TxRef.get(stock), (n) => Effect.suspend(() => (n > 0 ? Effect.void : Effect.txRetry)))))
    const waited = yield* Effect.forkChild(TxRef.get(stock).pipe(Effect.filterOrElse((n) => n > 1, () => Effect.txRetry), Effect.tx))
    yield* Effect.sleep(1)
    yield* TxRef.update(stock, (n) => Option.getOrElse(Option.some(n + 2), () => n))
    yield* Fiber.join(checked)
    return yield* Fiber.join(waited)
  }).pipe(Effect.runPromise)

export const observeCollections = () =>
  Effect.gen(function* () {
    const map = yield* TxHashMap.make(["a", 1])
    const set = yield* TxHashSet.make(1, 2)
    const queue = yield* TxQueue.bounded<number>(4)
    const done = yield* TxDeferred.make<string>()
    yield* TxHashMap.modifyAt(map, "a", Option.orElseSome(() => 2))
    yield* TxHashSet.remove(set, 1)
    yield* TxDeferred.succeed(done, "done")
    return [
      yield* Effect.map(TxHashMap.get(map, "b"), Option.getOrElse(() => 0)),
      yield* TxHashMap.entries(map),
      yield* Effect.map(TxHashSet.toHashSet(set), (items) => [...items]),
      yield* TxQueue.clear(queue),
      yield* Effect.map(TxQueue.offerAll(queue, [1]), (rest) => rest.length === 0),
      yield* TxDeferred.await(done)
    ]
  }).pipe(Effect.tx, Effect.runPromise)
