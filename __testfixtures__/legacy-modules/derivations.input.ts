// 0.54.1
import { Arbitrary, Equivalence, JSONSchema, Pretty, Schema } from "@effect/schema"

export const lazy: Arbitrary.Arbitrary<string> = Arbitrary.from(Schema.NumberFromString)
export const printed = Pretty.from(Schema.NumberFromString)("1")
export const isSame = Equivalence.to(Schema.NumberFromString)(1, 1)
export const sides = [JSONSchema.to(Schema.NumberFromString), JSONSchema.from(Schema.NumberFromString)].map(
  (document) => "type" in document && document.type
)
