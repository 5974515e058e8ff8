import { Effect, Result, Schema, SchemaGetter } from "effect"
import * as SchemaCompat from "../schema-compat"

type Span = { readonly from: number; readonly to: number }
const Span = Schema.Struct({ from: Schema.Number, to: Schema.Number })

function ordered({ from, to }: Span): SchemaCompat.Verdict {
  return from < to || { path: ["to"], message: "too early" }
}

const negatives = (span: Span) => {
  const found: Array<SchemaCompat.FilterIssue> = []
  for (const key of ["from", "to"] as const) if (span[key] < 0) found.push({ path: [key], message: "negative" })
  return found
}

const Ordered = Span.check(SchemaCompat.makeFilter(ordered))
const Positive = Span.check(SchemaCompat.makeFilter((span) => negatives(span)))
const Later = Span.pipe(Schema.decode({
  decode: SchemaCompat.checkEffect((span) => Effect.sync(() => negatives(span))),
  encode: SchemaGetter.passthrough()
}))
const Stepwise = Span.pipe(
  Schema.decode({
    decode: SchemaCompat.checkEffect((span) =>
      Effect.gen(function* () {
        const limit = yield* Effect.succeed(0)
        return [span.from > limit, span.to > limit || "to", ordered(span)].map((verdict) => verdict || "no")
      })),
    encode: SchemaGetter.passthrough()
  })
)

export const observe = () =>
  [Ordered, Positive, Later, Stepwise].map((schema: Schema.Codec<Span>) => {
    const result = Schema.decodeResult(schema)({ from: -1, to: -2 })
    return Result.isFailure(result) && SchemaCompat.listIssues(result.failure).map(({ path, message }) => [path, message])
  })
