// Schemas that keep their Effect 3 behaviour on Effect 4, written by schema-codemod.
// This file is yours: edit it, or delete what you no longer use. Later runs only add to it.
import { Effect, Number as Numbers, Option, Schema, SchemaGetter, SchemaIssue } from "effect"

/** An optional field that reads `null` as a missing key. */
export const optionalNullable = <S extends Schema.Constraint>(schema: S) =>
  Schema.optional(Schema.NullOr(schema)).pipe(
    Schema.decodeTo(Schema.optional(Schema.toType(schema)), {
      decode: SchemaGetter.transformOptional(Option.filter((value) => value !== null)),
      encode: SchemaGetter.transform((value) => value)
    })
  )

/** A getter that rejects the input when `parse` finds nothing. A check would also narrow `Schema.toEncoded`. */
const parsing = <T, E>(expected: string, parse: (input: E) => Option.Option<T>) =>
  SchemaGetter.transformEffect((input: E, options) =>
    Option.match(parse(input), {
      onNone: () => Effect.fail(new SchemaIssue.InvalidValue({ expected }, input, options)),
      onSome: Effect.succeed
    })
  )

/** Rejects text that is no number. `Schema.NumberFromString` decodes "abc" to NaN and "" to 0. */
export const NumberFromString = Schema.String.pipe(
  Schema.decodeTo(Schema.Number, {
    decode: parsing("a number", Numbers.parse),
    encode: SchemaGetter.transform((n: number) => String(n))
  })
)
