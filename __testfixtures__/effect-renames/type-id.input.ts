import { Effect } from "effect"

type ErrorOf<T> = [T] extends [{ [Effect.EffectTypeId]: { _E: (_: never) => infer E } }] ? E : never

export const failure: ErrorOf<Effect.Effect<number, "no">> = "no"
