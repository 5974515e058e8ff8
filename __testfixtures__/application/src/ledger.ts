import { Effect, Ref } from "effect"

export class Ledger extends Effect.Service<Ledger>()("shop/Ledger", {
  accessors: true,
  scoped: Effect.gen(function* () {
    const lines = yield* Ref.make<ReadonlyArray<string>>([])
    yield* Effect.addFinalizer(() => Effect.logInfo("ledger closed"))
    return {
      record: (line: string) => Ref.update(lines, (all) => [...all, line]),
      lines: Ref.get(lines)
    }
  })
}) {}
