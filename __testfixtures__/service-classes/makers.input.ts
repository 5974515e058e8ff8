import { Effect } from "effect"

class Unit extends Effect.Service<Unit>()("Unit", { succeed: { symbol: "kg" } }) {}

class Scale extends Effect.Service<Scale>()("Scale", {
  dependencies: [Unit.Default],
  effect: Effect.gen(function* () {
    const { symbol } = yield* Unit
    return { show: (n: number) => `${n} ${symbol}` }
  })
}) {}

export const shown = Effect.runSync(Effect.provide(Effect.map(Scale, (scale) => scale.show(2)), Scale.Default))
