import { Deferred, Effect, Exit, Option, Ref, Semaphore, SubscriptionRef, SynchronizedRef } from "effect"

const increment = (counter: SynchronizedRef.SynchronizedRef<number>) => SynchronizedRef.update(counter, (n) => n + 1)

export const observeKinds = () =>
  Effect.gen(function* () {
    const plain = Ref.makeUnsafe(0)
    const guarded = yield* SynchronizedRef.make(0)
    const watched = yield* SubscriptionRef.make(0)
    yield* increment(guarded)
    yield* watched.pipe(SubscriptionRef.set(5))
    yield* SubscriptionRef.updateEffect(watched, (n) => Effect.succeed(n * 2))
    yield* SynchronizedRef.updateSomeEffect(guarded, (n) =>
      n > 0 ? Effect.asSome(Effect.succeed(n + 1)) : Effect.succeedNone
    )
    const answer = yield* Ref.modifySome(plain, (n) => (n === 0 ? ["zero", Option.some(1)] : ["none", Option.none()] as const))
    return [answer, yield* Ref.get(plain), yield* SynchronizedRef.get(guarded), yield* SubscriptionRef.get(watched), yield* Effect.asVoid(Ref.set(plain, 2))]
  }).pipe(Effect.runPromise)

export const observeSignals = () =>
  Effect.gen(function* () {
    const lock: Semaphore.Semaphore = yield* Semaphore.make(1)
    const first = yield* Deferred.make<number>()
    const second = yield* Deferred.make<number>()
    Deferred.doneUnsafe(first, Exit.succeed(1))
    yield* lock.withPermits(1)(Effect.succeed(2).pipe(Deferred.into(second)))
    return [yield* Deferred.await(first), yield* Deferred.await(second)]
  }).pipe(Effect.runPromise)

export const observeVoid = () =>
  Effect.gen(function* () {
    const ref = yield* Ref.make(0)
    const put = (n: number) => Effect.asVoid(Ref.set(ref, n))
    const reset = Ref.set(ref, 0)
    yield* reset
    return yield* put(1)
  }).pipe(Effect.runPromise)
