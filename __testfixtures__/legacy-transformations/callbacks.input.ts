// 0.60.7
import * as ParseResult from "@effect/schema/ParseResult"
import * as S from "@effect/schema/Schema"
import type * as AST from "@effect/schema/AST"
import * as Either from "effect/Either"

const decode = (text: string, _: AST.ParseOptions, ast: AST.AST) =>
  text === "1" ? ParseResult.succeed(1) : ParseResult.fail(ParseResult.type(ast, text))
const encode = (n: number) => ParseResult.succeed(String(n))
export const One = S.transformOrFail(S.string, S.number, decode, encode)

// Other modules may call it, so it keeps its ParseError.
export function positive(n: number) {
  return n > 0 ? ParseResult.succeed(n) : ParseResult.fail(ParseResult.type(S.number.ast, n))
}
export const Shared = S.transformOrFail(S.number, S.number, positive, ParseResult.succeed)
export const Called = S.transformOrFail(S.number, S.number, (n) => positive(n + 1), (n) => ParseResult.succeed(n - 1))

const parseNumber = S.parseEither(S.NumberFromString)
export const Doubled = S.transformOrFail(
  S.string,
  S.number,
  (text): Either.Either<ParseResult.ParseError, number> => Either.map(parseNumber(text), (n) => n * 2),
  (n) => ParseResult.succeed(String(n / 2))
)
export const Forwarded = S.transformOrFail(S.string, S.number, S.parse(S.NumberFromString), S.encode(S.NumberFromString))

export const isRejected = Either.mapLeft(positive(0), (error) => error._tag)._tag
export const Loose = S.string.pipe(S.transform(S.number, Number, String, { strict: false }))
