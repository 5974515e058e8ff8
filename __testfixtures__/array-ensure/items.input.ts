import { Schema } from "effect"

export const Names = Schema.ArrayEnsure(Schema.String)
export const Anything = Schema.ArrayEnsure(Schema.Unknown)
export const Some = Schema.NonEmptyArrayEnsure(Schema.Int)
