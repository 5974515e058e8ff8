import { Either, ParseResult, Schema, type SchemaAST } from "effect"

const toCents = (text: string, ast: SchemaAST.AST) =>
  /^\d+$/.test(text) ? ParseResult.succeed(Number(text) * 100) : ParseResult.fail(new ParseResult.Type(ast, text))

export const Cents = Schema.transformOrFail(Schema.String, Schema.Int, {
  strict: true,
  // Whole units only.
  decode: (text, _, ast) => toCents(text, ast),
  encode: (cents, _, ast) =>
    cents % 100 === 0 ? Either.right(String(cents / 100)) : Either.left(new ParseResult.Forbidden(ast, cents, "change"))
})

export const Words = Schema.String.pipe(
  Schema.transform(Schema.Array(Schema.String), {
    decode(text) {
      return text.split(" ")
    },
    encode: (words) => words.join(" ")
  })
)

export const Loose = Schema.transform(Schema.String, Schema.Literal("a"), { strict: false, decode: (s) => s, encode: (s) => s })

export const Matched = Schema.transformOrFail(Schema.String, Schema.Boolean, {
  decode: (text, _, ast) =>
    Either.match(Schema.decodeUnknownEither(Schema.BooleanFromString)(text), {
      onLeft: () => Either.left(new ParseResult.Type(ast, text)),
      onRight: (flag) => Either.right(flag)
    }),
  encode: (flag) => ParseResult.succeed(String(flag))
})
