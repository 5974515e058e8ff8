import { Effect, Option } from "effect"

class Till {
  readonly float = 5
  count = (coins: ReadonlyArray<number>) =>
    Effect.gen(this, function* ($) {
      const doubled = yield* $(
        coins,
        Effect.forEach((coin) => Effect.succeed(coin * 2))
      )
      const extra = yield* $(Effect.succeed(yield* $(Effect.succeed(this.float))))
      const last = yield* $(
        // the till may be empty
        coins.length > 0 ? Effect.succeed(1) : Effect.succeed(0)
      )
      return [doubled, extra, last]
    })
}

export const observeTill = () => Effect.runSync(new Till().count([1, 2]))
export const optional = Option.gen(function* (_) {
  return yield* _(Option.some(1))
})
