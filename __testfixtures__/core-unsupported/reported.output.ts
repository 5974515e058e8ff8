import { Effect, Micro } from "effect"

// TODO(schema-codemod): Effect.EffectTypeId: Test values with the module's own guard, and extend the module's own interface.
export const marker = Effect.EffectTypeId
// TODO(schema-codemod): Micro.succeed: Migrate it by hand, with effect 4's own documentation.
export const tiny = Micro.succeed(1)
