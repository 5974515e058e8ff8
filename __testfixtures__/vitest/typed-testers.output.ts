import { it, layer } from "@effect/vitest"
import { Effect, Layer } from "effect"

it.effect("has a scope", () => Effect.addFinalizer(() => Effect.void))
it.live.skip("is live", () => Effect.void)
layer(Layer.empty)((it) => {
  it.effect.each([1])("takes cases", () => Effect.scoped(Effect.void))
})
