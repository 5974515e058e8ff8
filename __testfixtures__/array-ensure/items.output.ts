import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

export const Names = Schema.ArrayEnsure(Schema.String)
export const Anything = SchemaCompat.ArrayEnsure(Schema.Unknown)
export const Some = SchemaCompat.NonEmptyArrayEnsure(Schema.Int)
