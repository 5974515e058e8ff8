import { RateLimiter, Reactivity } from "@effect/experimental"
import { Effect, Layer } from "effect"

export const observeInvalidation = () =>
  Effect.gen(function* () {
    const reactivity: Reactivity.Reactivity.Service = yield* Reactivity.make
    let count = 0
    reactivity.unsafeRegister(["users"], () => count++)
    reactivity.unsafeInvalidate(["users"])
    return count
  }).pipe(Effect.runPromise)

export const observeSleep = () =>
  Effect.gen(function* () {
    const sleep = yield* RateLimiter.makeSleep
    return (yield* sleep({ key: "api", limit: 3, window: "1 minute" })).remaining
  }).pipe(Effect.provide(Layer.provide(RateLimiter.layer, RateLimiter.layerStoreMemory)), Effect.runPromise)
