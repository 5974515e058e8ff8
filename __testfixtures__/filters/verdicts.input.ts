import { Effect, Either, ParseResult, Schema } from "effect"

type Span = { readonly from: number; readonly to: number }
const Span = Schema.Struct({ from: Schema.Number, to: Schema.Number })

function ordered({ from, to }: Span): Schema.FilterOutput {
  return from < to || { path: ["to"], message: "too early" }
}

const negatives = (span: Span) => {
  const found: Array<Schema.FilterIssue> = []
  for (const key of ["from", "to"] as const) if (span[key] < 0) found.push({ path: [key], message: "negative" })
  return found
}

const Ordered = Span.pipe(Schema.filter(ordered))
const Positive = Span.pipe(Schema.filter((span) => negatives(span)))
const Later = Schema.filterEffect(Span, (span) => Effect.sync(() => negatives(span)))
const Stepwise = Span.pipe(
  Schema.filterEffect((span) =>
    Effect.gen(function* () {
      const limit = yield* Effect.succeed(0)
      return [span.from > limit, span.to > limit || "to", ordered(span)].map((verdict) => verdict || "no")
    })
  )
)

export const observe = () =>
  [Ordered, Positive, Later, Stepwise].map((schema: Schema.Schema<Span>) => {
    const result = Schema.decodeEither(schema)({ from: -1, to: -2 })
    return Either.isLeft(result) && ParseResult.ArrayFormatter.formatErrorSync(result.left).map(({ path, message }) => [path, message])
  })
