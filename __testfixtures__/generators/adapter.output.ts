import { Effect, Option, pipe } from "effect"

class Till {
  readonly float = 5
  count = (coins: ReadonlyArray<number>) =>
    Effect.gen({ self: this }, function* () {
      const doubled = yield* pipe(
        coins,
        Effect.forEach((coin) => Effect.succeed(coin * 2))
      )
      const extra = yield* Effect.succeed(yield* Effect.succeed(this.float))
      const last = yield* coins.length > 0 ? Effect.succeed(1) : Effect.succeed(0) // the till may be empty
      return [doubled, extra, last]
    })
}

export const observeTill = () => Effect.runSync(new Till().count([1, 2]))
export const optional = Option.gen(function* () {
  return yield* Option.some(1)
})
