import { ArrayFormatter, Equivalence, Schema } from "@effect/schema"
import type { ParseError } from "@effect/schema/ParseResult"
import { formatErrorSync } from "@effect/schema/TreeFormatter"
import { Either } from "effect"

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
  formatErrorSync(error).includes("needs a title"),
  ArrayFormatter.formatErrorSync(error).map(({ path }) => path)
]

const event = { title: "Talk", at: "2020-01-02", prices: { a: "1" } }
const failed = Schema.decodeUnknownEither(Event)({ ...event, title: "" })

export const results = {
  event: trial(Event, event, { ...event, at: "soon" }, { ...event, prices: { a: "x" } }),
  equal: Equivalence.make(Schema.Array(Schema.Number))([1], [1]),
  duration: trial(Schema.Duration, [1, 500], { _tag: "Millis", millis: 1 }).map((each) => each[1]),
  failure: Either.isLeft(failed) && describe(failed.left)
}
