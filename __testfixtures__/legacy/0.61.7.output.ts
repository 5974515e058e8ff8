import * as ParseResult from "effect/ParseResult"
import * as S from "effect/Schema"
import * as Either from "effect/Either"

function trial<I, A>(schema: S.Schema<A, I>, ...inputs: Array<unknown>) {
  return inputs.map((input) => {
    const result = S.decodeUnknownEither(schema)(input)
    return Either.isRight(result) ? [result.right, S.encodeSync(schema)(result.right)] : "rejected"
  })
}

const Name: S.Schema<string> = S.String.pipe(S.nonEmptyString())

const Length: S.Schema<number, string> = S.transformOrFail(
  S.String,
  S.Number,
  {
    decode: (text, _, ast) => (text === "" ? ParseResult.fail(new ParseResult.Type(ast, text)) : ParseResult.succeed(text.length)),
    encode: (length) => ParseResult.succeed("x".repeat(length))
  }
)

export const results = {
  name: trial(Name, "a", ""),
  length: trial(Length, "abc", ""),
  map: trial(S.HashMap({ key: S.String, value: S.NumberFromString }), [["a", "1"]], [["a", 1]]).map((each) => each[1])
}
