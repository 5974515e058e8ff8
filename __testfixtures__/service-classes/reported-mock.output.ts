import { Context, Effect, Layer, Ref } from "effect"

class Store extends Context.Service<Store>()("Store", {
  make: Effect.map(Ref.make(0), (state) => ({ state, size: Effect.succeed(1) }))
}) {
  static readonly Default = Layer.effect(this, this.make)
}

// TODO(schema-codemod): Layer.mock: Give the mock a value for each.
export const StoreTest = Layer.mock(Store, { size: Effect.succeed(2) })

export const tag = Effect.gen(function* () {
  // TODO(schema-codemod): service._tag: Read the `key` of its class.
  const { _tag } = yield* Store
  return _tag
})
