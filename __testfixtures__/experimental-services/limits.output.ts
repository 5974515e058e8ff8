import { Effect, Layer } from "effect"
import { RateLimiter } from "effect/persistence"
import { Reactivity } from "effect/reactivity"

export const observeInvalidation = () =>
  Effect.gen(function* () {
    const reactivity: Reactivity.Reactivity = yield* Reactivity.make
    let count = 0
    reactivity.registerUnsafe(["users"], () => count++)
    reactivity.invalidateUnsafe(["users"])
    return count
  }).pipe(Effect.runPromise)

export const observeSleep = () =>
  Effect.gen(function* () {
    const sleep = yield* RateLimiter.RateLimiter.useSync((limiter) => RateLimiter.sleep(limiter))
    return (yield* sleep({ key: "api", limit: 3, window: "1 minute" })).remaining
  }).pipe(Effect.provide(Layer.provide(RateLimiter.layer, RateLimiter.layerStoreMemory)), Effect.runPromise)
