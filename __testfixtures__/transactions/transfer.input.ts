import { Effect, Fiber, Option, STM, TDeferred, TMap, TQueue, TRef, TSet } from "effect"

const transfer = (from: TRef.TRef<number>, to: TRef.TRef<number>, amount: number): STM.STM<number, string> =>
  STM.gen(function* () {
    yield* TRef.update(to, (balance) => balance + amount)
    const left = yield* TRef.updateAndGet(from, (balance) => balance - amount)
    return left < 0 ? yield* STM.fail("too little") : left
  })

export const observeAtomicity = () =>
  Effect.gen(function* () {
    const [a, b] = yield* STM.commit(STM.all([TRef.make(5), TRef.make(0)]))
    const refused = yield* Effect.flip(transfer(a, b, 9))
    const undone = yield* TRef.set(b, 7).pipe(STM.zipRight(STM.fail("no")), Effect.flip)
    return [refused, undone, yield* transfer(a, b, 2).pipe(STM.commit), yield* TRef.getAndSet(b, 0)]
  }).pipe(Effect.runPromise)

export const observeWaiting = () =>
  Effect.gen(function* () {
    const stock = yield* TRef.make(0)
    const checked = yield* Effect.fork(STM.commit(STM.flatMap(TRef.get(stock), (n) => STM.check(() => n > 0))))
    const waited = yield* Effect.fork(TRef.get(stock).pipe(STM.retryUntil((n) => n > 1)))
    yield* Effect.sleep(1)
    yield* TRef.updateSome(stock, (n) => Option.some(n + 2))
    yield* Fiber.join(checked)
    return yield* Fiber.join(waited)
  }).pipe(Effect.runPromise)

export const observeCollections = () =>
  STM.gen(function* () {
    const map = yield* TMap.make(["a", 1])
    const set = yield* TSet.make(1, 2)
    const queue = yield* TQueue.bounded<number>(4)
    const done = yield* TDeferred.make<string>()
    yield* TMap.setIfAbsent(map, "a", 2)
    yield* TSet.remove(set, 1)
    yield* TDeferred.succeed(done, "done")
    return [
      yield* TMap.getOrElse(map, "b", () => 0),
      yield* TMap.toArray(map),
      yield* TSet.toArray(set),
      yield* TQueue.takeAll(queue),
      yield* TQueue.offerAll(queue, [1]),
      yield* TDeferred.await(done)
    ]
  }).pipe(STM.commit, Effect.runPromise)
