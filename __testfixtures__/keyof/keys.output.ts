import { Schema, Struct } from "effect"

export const Column = Schema.Literals(Struct.keys(Schema.Struct({ id: Schema.Int, name: Schema.optional(Schema.String) }).fields))
