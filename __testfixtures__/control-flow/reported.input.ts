import { Context, Effect, Scope } from "effect"

class Rates extends Context.Tag("Rates")<Rates, number>() {}

export const needsRates = Effect.cachedWithTTL(Effect.map(Rates, String), "1 minute")
export const slow = Effect.sleep("1 second").pipe(Effect.cachedWithTTL("2 seconds"))
export const inScope = (scope: Scope.Scope) => Effect.runFork(Effect.void, { scope })
export const who = Effect.never.pipe(Effect.onInterrupt((ids) => Effect.log(ids)))
