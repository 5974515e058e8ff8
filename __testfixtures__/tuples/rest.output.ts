import { Schema } from "effect"

export const Empty = Schema.Tuple([])
export const Call = Schema.TupleWithRest(Schema.Tuple([Schema.String, Schema.optionalKey(Schema.Boolean)]), [Schema.Int])
export const Framed = Schema.TupleWithRest(Schema.Tuple([]), [Schema.Int, Schema.Literal("end")])
