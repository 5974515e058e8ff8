import { Effect, Either, Match, pipe, Schema } from "effect"

const half = (n: number) => (n % 2 === 0 ? Effect.succeed(n / 2) : Effect.fail("odd"))
const attempt = Effect.fn(function* (n: number) {
  return yield* Effect.either(half(n))
})
const later = async (input: unknown) => Schema.decodeUnknownEither(Schema.Int)(input)

export const observeSteps = () =>
  Effect.runSync(
    Effect.gen(function* () {
      const a = yield* half(2).pipe(Effect.either, Effect.orElseSucceed(() => Either.right(0)))
      const b = yield* pipe(half(3), Effect.either, Effect.withSpan("b"))
      const [c] = yield* Effect.all([Effect.either(half(4)), half(6)])
      const { d } = yield* Effect.all({ d: attempt(5) })
      const rest = yield* Effect.forEach([7, 8], (n) => Effect.either(half(n)))
      const tags = []
      for (const each of rest) tags.push(each._tag === "Left" ? each.left : each.right)
      const mapped = yield* half(9).pipe(Effect.either, Effect.map((e) => ("left" in e ? e.left : e.right)))
      return [a._tag === "Right" && a.right, b._tag === "Right", c._tag !== "Left" && c.right, d._tag === "Left" && d.left, tags, mapped]
    })
  )

export const observeLists = async () => {
  const results = [1, "x"].map((input) => Schema.decodeUnknownEither(Schema.Int)(input))
  const { _tag } = await later("y")
  const one = await Effect.runPromise(Effect.either(half(1)))
  return [results.filter((result) => result._tag === "Right").length, _tag === "Left", one._tag === "Left" && one.left]
}

export const observeMatch = () =>
  Match.value(Schema.decodeUnknownEither(Schema.Int)(4)).pipe(
    Match.tag("Left", () => 0),
    Match.tag("Right", ({ right }) => right),
    Match.exhaustive
  )

export const observeCases = () =>
  Match.value(Schema.decodeUnknownEither(Schema.Int)(4)).pipe(Match.tagsExhaustive({ Left: () => 0, Right: (e) => e.right }))
