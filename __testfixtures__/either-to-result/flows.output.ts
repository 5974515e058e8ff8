import { Effect, Match, pipe, Result, Schema } from "effect"

const half = (n: number) => (n % 2 === 0 ? Effect.succeed(n / 2) : Effect.fail("odd"))
const attempt = Effect.fn(function* (n: number) {
  return yield* Effect.result(half(n))
})
const later = async (input: unknown) => Schema.decodeUnknownResult(Schema.Int)(input)

export const observeSteps = () =>
  Effect.runSync(
    Effect.gen(function* () {
      const a = yield* half(2).pipe(Effect.result, Effect.orElseSucceed(() => Result.succeed(0)))
      const b = yield* pipe(half(3), Effect.result, Effect.withSpan("b"))
      const [c] = yield* Effect.all([Effect.result(half(4)), half(6)])
      const { d } = yield* Effect.all({ d: attempt(5) })
      const rest = yield* Effect.forEach([7, 8], (n) => Effect.result(half(n)))
      const tags = []
      for (const each of rest) tags.push(each._tag === "Failure" ? each.failure : each.success)
      const mapped = yield* half(9).pipe(Effect.result, Effect.map((e) => ("failure" in e ? e.failure : e.success)))
      return [a._tag === "Success" && a.success, b._tag === "Success", c._tag !== "Failure" && c.success, d._tag === "Failure" && d.failure, tags, mapped]
    })
  )

export const observeLists = async () => {
  const results = [1, "x"].map((input) => Schema.decodeUnknownResult(Schema.Int)(input))
  const { _tag } = await later("y")
  const one = await Effect.runPromise(Effect.result(half(1)))
  return [results.filter((result) => result._tag === "Success").length, _tag === "Failure", one._tag === "Failure" && one.failure]
}

export const observeMatch = () =>
  Match.value(Schema.decodeUnknownResult(Schema.Int)(4)).pipe(
    Match.tag("Failure", () => 0),
    Match.tag("Success", ({ success: right }) => right),
    Match.exhaustive
  )

export const observeCases = () =>
  Match.value(Schema.decodeUnknownResult(Schema.Int)(4)).pipe(Match.tagsExhaustive({ Failure: () => 0, Success: (e) => e.success }))
