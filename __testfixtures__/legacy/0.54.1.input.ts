import * as ParseResult from "@effect/schema/ParseResult"
import * as S from "@effect/schema/Schema"
import * as Either from "effect/Either"
import * as Option from "effect/Option"

function trial<I, A>(schema: S.Schema<I, A>, ...inputs: Array<unknown>) {
  return inputs.map((input) => {
    const result = S.parseEither(schema)(input)
    return Either.isRight(result) ? [result.right, S.encodeSync(schema)(result.right)] : "rejected"
  })
}

const Even = S.number.pipe(
  S.filter((n, _, ast) => (n % 2 === 0 ? Option.none() : Option.some(ParseResult.parseError([ParseResult.type(ast, n)]))))
)

const Url = S.transformOrFail(
  S.string,
  S.string,
  (text, _, ast) =>
    ParseResult.try({
      try: () => new URL(text).href,
      catch: () => ParseResult.parseError([ParseResult.type(ast, text)])
    }),
  ParseResult.succeed
)

class Circle extends S.TaggedClass<Circle>()("Circle", { radius: S.optional(S.number, { description: "in cm" }) }) {}

export const results = {
  even: trial(Even, 2, 3),
  url: trial(Url, "https://example.com", "nowhere"),
  circle: trial(Circle, { _tag: "Circle" }, { _tag: "Circle", radius: undefined }),
  combinators: [
    trial(S.numberFromString(S.string.pipe(S.maxLength(2))), "12", "123", "x"),
    trial(S.trim(S.string), " a "),
    trial(S.string.pipe(S.dateFromString, S.validDate()), "2020-01-02", "soon")
  ],
  json: [trial(S.ParseJson, "[1]", "["), trial(S.fromJson(S.struct({ a: S.bigint })), '{"a":"1"}', '{"a":1}')],
  duration: trial(S.Duration, [1, 500], [-1, 0], 5).map((each) => each[1])
}
