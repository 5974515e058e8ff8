import { Context, Effect, Layer } from "effect"

class Unit extends Context.Service<Unit>()("Unit", { make: Effect.succeed({ symbol: "kg" } as const) }) {
  static readonly Default = Layer.effect(this, this.make)
}

class Scale extends Context.Service<Scale>()("Scale", {
  make: Effect.gen(function* () {
    const { symbol } = yield* Unit
    return { show: (n: number) => `${n} ${symbol}` }
  })
}) {
  static readonly DefaultWithoutDependencies = Layer.effect(this, this.make)
  static readonly Default = Layer.provide(this.DefaultWithoutDependencies, [Unit.Default])
}

export const shown = Effect.runSync(Effect.provide(Effect.map(Scale, (scale) => scale.show(2)), Scale.Default))
