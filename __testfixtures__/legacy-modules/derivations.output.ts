// 0.54.1
import { Arbitrary, JSONSchema, Pretty, Schema } from "effect"

export const lazy: Arbitrary.LazyArbitrary<string> = Arbitrary.makeLazy(Schema.encodedSchema(Schema.NumberFromString))
export const printed = Pretty.make(Schema.encodedSchema(Schema.NumberFromString))("1")
export const isSame = Schema.equivalence(Schema.NumberFromString)(1, 1)
export const sides = [JSONSchema.make(Schema.typeSchema(Schema.NumberFromString)), JSONSchema.make(Schema.encodedSchema(Schema.NumberFromString))].map(
  (document) => "type" in document && document.type
)
