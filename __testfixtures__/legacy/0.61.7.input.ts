import * as ParseResult from "@effect/schema/ParseResult"
import * as S from "@effect/schema/Schema"
import * as Either from "effect/Either"

function trial<I, A>(schema: S.Schema<never, I, A>, ...inputs: Array<unknown>) {
  return inputs.map((input) => {
    const result = S.decodeUnknownEither(schema)(input)
    return Either.isRight(result) ? [result.right, S.encodeSync(schema)(result.right)] : "rejected"
  })
}

const Name: S.Schema<never, string> = S.string.pipe(S.nonEmpty())

const Length: S.Schema<never, string, number> = S.transformOrFail(
  S.string,
  S.number,
  (text, _, ast) => (text === "" ? ParseResult.fail(ParseResult.type(ast, text)) : ParseResult.succeed(text.length)),
  (length) => ParseResult.succeed("x".repeat(length))
)

export const results = {
  name: trial(Name, "a", ""),
  length: trial(Length, "abc", ""),
  map: trial(S.hashMap(S.string, S.NumberFromString), [["a", "1"]], [["a", 1]]).map((each) => each[1])
}
