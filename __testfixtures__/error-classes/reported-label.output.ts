import { Effect, Option } from "effect"

const label = (error: { readonly _tag: string }) => `error.${error._tag}`

export const labelled = Effect.mapError(Effect.fromOption(Option.none()), label)
