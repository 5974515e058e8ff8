import { Effect, Result, Schema, SchemaGetter, SchemaIssue } from "effect"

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
  decode: SchemaGetter.passthrough({ strict: false }),
  encode: SchemaGetter.passthrough({ strict: false })
}))

export const Matched = Schema.String.pipe(Schema.decodeTo(Schema.Boolean, {
  decode: SchemaGetter.transformEffect((text) =>
    Result.match(Schema.decodeUnknownResult(Schema.Literals(["true", "false"]).transform([true, false]))(text), {
      onFailure: () => Effect.fail(new SchemaIssue.InvalidValue(undefined, text)),
      onSuccess: (flag) => Effect.succeed(flag)
    })),
  encode: SchemaGetter.transformEffect((flag) => Effect.succeed(String(flag)))
}))
