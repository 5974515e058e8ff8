import { Effect, Layer, Ref } from "effect"

class Store extends Effect.Service<Store>()("Store", {
  effect: Effect.map(Ref.make(0), (state) => ({ state, size: Effect.succeed(1) }))
}) {}

export const StoreTest = Layer.mock(Store, { _tag: "Store", size: Effect.succeed(2) })

export const tag = Effect.gen(function* () {
  const { _tag } = yield* Store
  return _tag
})
