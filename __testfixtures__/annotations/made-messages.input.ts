import { Either, ParseResult, Schema } from "effect"

const said = <A, I>(schema: Schema.Schema<A, I>, input: unknown) => {
  const result = Schema.decodeUnknownEither(schema)(input)
  return Either.isLeft(result) ? ParseResult.ArrayFormatter.formatErrorSync(result.left).map(({ message }) => message) : []
}

const tooLong = (most: number) => (issue: ParseResult.ParseIssue) => `${String(issue.actual).length - most} over`
const messages = { whole: (issue: ParseResult.ParseIssue) => `${String(issue.actual)} is not whole` }

const Code = Schema.String.annotations({ message: () => "not a code" })
const CodeLength = Schema.transformOrFail(Schema.String, Schema.Number, {
  decode: (text) => (text ? ParseResult.succeed(text.length) : ParseResult.fail(new ParseResult.Type(Code.ast, text))),
  encode: (length) => ParseResult.succeed("x".repeat(length))
})

export const observeMessages = () => [
  said(Schema.String.pipe(Schema.maxLength(3, { message: tooLong(3) })), "abcde"),
  said(Schema.Number.pipe(Schema.int({ message: messages.whole })), 1.5),
  said(CodeLength, ""),
  said(Schema.TimeZoneNamed.annotations({ message: () => "no such zone" }), "Mars"),
  said(Schema.BigIntFromNumber.annotations({ message: () => "no serial" }), 1.5)
]
