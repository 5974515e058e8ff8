import { Effect, Schema, SchemaGetter, SchemaIssue } from "effect"
import * as SchemaCompat from "../schema-compat"

const toCents = (text: string) =>
  /^\d+$/.test(text) ? Effect.succeed(Number(text) * 100) : Effect.fail(new SchemaIssue.InvalidValue(undefined, text))

export const Cents = Schema.String.pipe(Schema.decodeTo(Schema.Int, {
  // Whole units only.
  decode: SchemaGetter.transformEffect((text) => toCents(text)),
  encode: SchemaGetter.transformEffect((cents) =>
    cents % 100 === 0 ? Effect.succeed(String(cents / 100)) : Effect.fail(new SchemaIssue.Forbidden({ message: "change" }, cents)))
}))

export const Words = Schema.String.pipe(
  Schema.decodeTo(Schema.Array(Schema.String), {
    decode: SchemaGetter.transform((text) => {
      return text.split(" ")
    }),
    encode: SchemaGetter.transform((words) => words.join(" "))
  })
)

export const Loose = Schema.String.pipe(Schema.decodeTo(Schema.Literal("a"), {
  decode: SchemaCompat.looseTransform((s) => s),
  encode: SchemaCompat.looseTransform((s) => s)
}))
