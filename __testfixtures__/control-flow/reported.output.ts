import { Context, Effect, Scope } from "effect"

class Rates extends Context.Service<Rates, number>()("Rates") {}

export const needsRates = Effect.cachedWithTTL(Effect.map(Rates, String), "1 minute")
export const slow = Effect.sleep("1 second").pipe(Effect.cachedWithTTL("2 seconds"))
// TODO(schema-codemod): Effect.runFork: Use `Fiber.runIn(fiber, scope)`, start with `Effect.yieldNow`, or provide the references to the Effect.
export const inScope = (scope: Scope.Scope) => Effect.runFork(Effect.void, { scope })
export const who = Effect.never.pipe(Effect.onInterrupt((ids) => Effect.log(ids)))
