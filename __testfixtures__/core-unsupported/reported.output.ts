import { Effect, Micro } from "effect"

// TODO(schema-codemod): Effect.EffectTypeId: Test values with the module's own guard, and extend the module's own interface.
export const marker = Effect.EffectTypeId
// TODO(schema-codemod): Micro.succeed: Use `Effect`, which is as small in v4.
export const tiny = Micro.succeed(1)
