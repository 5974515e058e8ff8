import type { ParseError } from "effect/ParseResult"
import { Duration, Either, ParseResult, Schema } from "effect"

function trial<A, I>(schema: Schema.Schema<A, I>, ...inputs: Array<unknown>) {
  return inputs.map((input) => {
    const result = Schema.decodeUnknownEither(schema)(input)
    return Either.isRight(result) ? [result.right, Schema.encodeSync(schema)(result.right)] : "rejected"
  })
}

class Event extends Schema.Class<Event>("Event")({
  title: Schema.NonEmptyString.annotations({ message: () => "needs a title" }),
  at: Schema.Date,
  seats: Schema.optionalWith(Schema.Int, { default: () => 10 }),
  prices: Schema.Record({ key: Schema.String, value: Schema.NumberFromString })
}) {}

const describe = (error: ParseError) => [
  ParseResult.TreeFormatter.formatErrorSync(error).includes("needs a title"),
  ParseResult.ArrayFormatter.formatErrorSync(error).map(({ path }) => path)
]

const event = { title: "Talk", at: "2020-01-02", prices: { a: "1" } }
const failed = Schema.decodeUnknownEither(Event)({ ...event, title: "" })

export const results = {
  event: trial(Event, event, { ...event, at: "soon" }, { ...event, prices: { a: "x" } }),
  equal: Schema.equivalence(Schema.Array(Schema.Number))([1], [1]),
  duration: trial(Schema.transform(
    Schema.Tuple(Schema.NonNegative.pipe(Schema.finite()), Schema.NonNegative.pipe(Schema.finite())),
    Schema.DurationFromSelf,
    {
      decode: ([seconds, nanos]) => Duration.nanos(BigInt(seconds) * BigInt(1e9) + BigInt(nanos)),
      encode: (duration) => Duration.toHrTime(duration)
    }
  ), [1, 500], { _tag: "Millis", millis: 1 }).map((each) => each[1]),
  failure: Either.isLeft(failed) && describe(failed.left)
}
