import { Effect, Result, Schema, SchemaGetter, SchemaIssue } from "effect"
import * as SchemaCompat from "../schema-compat"

const said = <A, I>(schema: Schema.Codec<A, I>, input: unknown) => {
  const result = Schema.decodeUnknownResult(schema)(input)
  return Result.isFailure(result) ? SchemaCompat.listIssues(result.failure).map(({ message }) => message) : []
}

const tooLong = (most: number) => (issue: { readonly actual: unknown }) => `${String(issue.actual).length - most} over`
const messages = { whole: (issue: { readonly actual: unknown }) => `${String(issue.actual)} is not whole` }

const Code = Schema.String.annotate({ message: "not a code" })
const CodeLength = Schema.String.pipe(Schema.decodeTo(Schema.Number, {
  decode: SchemaGetter.transformEffect((text) => (text ? Effect.succeed(text.length) : Effect.fail(new SchemaIssue.InvalidValue({ message: "not a code" }, text)))),
  encode: SchemaGetter.transformEffect((length) => Effect.succeed("x".repeat(length)))
}))

export const observeMessages = () => [
  said(Schema.String.check(SchemaCompat.withMessage(Schema.isMaxLength(3), tooLong(3))), "abcde"),
  said(Schema.Number.check(SchemaCompat.withMessage(Schema.isInt(), messages.whole)), 1.5),
  said(CodeLength, ""),
  said(SchemaCompat.TimeZoneNamedFromString.pipe(SchemaCompat.ownMessage("no such zone")), "Mars"),
  said(SchemaCompat.BigIntFromNumber.pipe(SchemaCompat.ownMessage("no serial")), 1.5)
]
