import { Deferred, Effect, Exit, Option, Ref, SubscriptionRef, SynchronizedRef } from "effect"

const increment = (counter: Ref.Ref<number>) => Ref.update(counter, (n) => n + 1)

export const observeKinds = () =>
  Effect.gen(function* () {
    const plain = Ref.unsafeMake(0)
    const guarded = yield* SynchronizedRef.make(0)
    const watched = yield* SubscriptionRef.make(0)
    yield* increment(guarded)
    yield* watched.pipe(Ref.set(5))
    yield* SynchronizedRef.updateEffect(watched, (n) => Effect.succeed(n * 2))
    yield* SynchronizedRef.updateSomeEffect(guarded, (n) =>
      n > 0 ? Option.some(Effect.succeed(n + 1)) : Option.none()
    )
    const answer = yield* Ref.modifySome(plain, "none", (n) => (n === 0 ? Option.some(["zero", 1]) : Option.none()))
    return [answer, yield* Ref.get(plain), yield* Ref.get(guarded), yield* Ref.get(watched), yield* Ref.set(plain, 2)]
  }).pipe(Effect.runPromise)

export const observeSignals = () =>
  Effect.gen(function* () {
    const lock: Effect.Semaphore = yield* Effect.makeSemaphore(1)
    const first = yield* Deferred.make<number>()
    const second = yield* Deferred.make<number>()
    Deferred.unsafeDone(first, Exit.succeed(1))
    yield* lock.withPermits(1)(Effect.succeed(2).pipe(Effect.intoDeferred(second)))
    return [yield* Deferred.await(first), yield* Deferred.await(second)]
  }).pipe(Effect.runPromise)

export const observeVoid = () =>
  Effect.gen(function* () {
    const ref = yield* Ref.make(0)
    const put = (n: number) => Ref.set(ref, n)
    const reset = Ref.set(ref, 0)
    yield* reset
    return yield* put(1)
  }).pipe(Effect.runPromise)
