import { Effect, Micro } from "effect"

export const marker = Effect.EffectTypeId
export const tiny = Micro.succeed(1)
