import * as ParseResult from "effect/ParseResult"
import * as S from "effect/Schema"
import * as Duration from "effect/Duration"
import * as Either from "effect/Either"

function trial<I, A>(schema: S.Schema<A, I>, ...inputs: Array<unknown>) {
  return inputs.map((input) => {
    const result = S.decodeUnknownEither(schema)(input)
    return Either.isRight(result) ? [result.right, S.encodeSync(schema)(result.right)] : "rejected"
  })
}

const Even = S.Number.pipe(
  S.filter((n, _, ast) => (n % 2 === 0 ? undefined : new ParseResult.Type(ast, n)))
)

const Url = S.transformOrFail(
  S.String,
  S.String,
  {
    decode: (text, _, ast) =>
      ParseResult.try({
        try: () => new URL(text).href,
        catch: () => new ParseResult.Type(ast, text)
      }),
    encode: ParseResult.succeed
  }
)

class Circle extends S.TaggedClass<Circle>()("Circle", { radius: S.optionalWith(S.Number, { exact: true }).annotations({ description: "in cm" }) }) {}

export const results = {
  even: trial(Even, 2, 3),
  url: trial(Url, "https://example.com", "nowhere"),
  circle: trial(Circle, { _tag: "Circle" }, { _tag: "Circle", radius: undefined }),
  combinators: [
    trial(S.compose(S.String.pipe(S.maxLength(2)), S.NumberFromString), "12", "123", "x"),
    trial(S.Trim, " a "),
    trial(S.String.pipe(S.compose(S.DateFromString), S.validDate()), "2020-01-02", "soon")
  ],
  json: [trial(S.parseJson(), "[1]", "["), trial(S.parseJson(S.Struct({ a: S.BigInt })), '{"a":"1"}', '{"a":1}')],
  duration: trial(S.transform(
    S.Tuple(S.NonNegative.pipe(S.finite()), S.NonNegative.pipe(S.finite())),
    S.DurationFromSelf,
    {
      decode: ([seconds, nanos]) => Duration.nanos(BigInt(seconds) * BigInt(1e9) + BigInt(nanos)),
      encode: (duration) => Duration.toHrTime(duration)
    }
  ), [1, 500], [-1, 0], 5).map((each) => each[1])
}
