import { it, layer } from "@effect/vitest"
import { Effect, Layer } from "effect"

it.scoped("has a scope", () => Effect.addFinalizer(() => Effect.void))
it.scopedLive.skip("is live", () => Effect.void)
layer(Layer.empty)((it) => {
  it.scoped.each([1])("takes cases", () => Effect.scoped(Effect.void))
})
