import { Schema } from "effect"

export const Empty = Schema.Tuple()
export const Call = Schema.Tuple([Schema.String, Schema.optionalElement(Schema.Boolean)], Schema.Int)
export const Framed = Schema.Tuple([], Schema.Int, Schema.Literal("end"))
