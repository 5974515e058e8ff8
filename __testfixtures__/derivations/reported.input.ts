import { Arbitrary, JSONSchema, Schema } from "effect"

export const document = () => JSONSchema.make(Schema.Int)
export const generator = () => Arbitrary.make(Schema.Int)
