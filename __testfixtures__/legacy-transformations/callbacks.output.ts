// 0.60.7
import * as ParseResult from "effect/ParseResult"
import * as S from "effect/Schema"
import type * as AST from "effect/SchemaAST"
import * as Either from "effect/Either"

const decode = (text: string, _: AST.ParseOptions, ast: AST.AST) =>
  text === "1" ? ParseResult.succeed(1) : ParseResult.fail(new ParseResult.Type(ast, text))
const encode = (n: number) => ParseResult.succeed(String(n))
export const One = S.transformOrFail(S.String, S.Number, { decode, encode })

// Other modules may call it, so it keeps its ParseError.
export function positive(n: number) {
  return n > 0 ? Either.right(n) : Either.left(ParseResult.parseError(new ParseResult.Type(S.Number.ast, n)))
}
export const Shared = S.transformOrFail(S.Number, S.Number, {
  decode: (input) => ParseResult.mapError(positive(input), (error) => error.issue),
  encode: ParseResult.succeed
})
export const Called = S.transformOrFail(S.Number, S.Number, {
  decode: (n) => ParseResult.mapError(positive(n + 1), (error) => error.issue),
  encode: (n) => ParseResult.succeed(n - 1)
})

const parseNumber = S.decodeUnknownEither(S.NumberFromString)
export const Doubled = S.transformOrFail(
  S.String,
  S.Number,
  {
    decode: (text) => ParseResult.mapError(Either.map(parseNumber(text), (n) => n * 2), (error) => error.issue),
    encode: (n) => ParseResult.succeed(String(n / 2))
  }
)
export const Forwarded = S.transformOrFail(S.String, S.Number, {
  decode: (input) => ParseResult.mapError(S.decodeUnknown(S.NumberFromString)(input), (error) => error.issue),
  encode: (input) => ParseResult.mapError(S.encode(S.NumberFromString)(input), (error) => error.issue)
})

export const isRejected = Either.mapLeft(positive(0), (error) => error._tag)._tag
export const Loose = S.String.pipe(S.transform(S.Number, { strict: false, decode: Number, encode: String }))
