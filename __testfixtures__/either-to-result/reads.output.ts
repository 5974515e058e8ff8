import { Effect, Result, Schema } from "effect"

interface Box {
  readonly left: number
  readonly right: number
}

const width = ({ left, right }: Box) => right - left
const parse = Schema.decodeUnknownResult(Schema.Int)
const show = (result: Result.Result<number, unknown>) => (result._tag === "Failure" ? "bad" : result.success)

export const observeAnnotated = () => [show(parse(1)), show(parse("x")), width({ left: 1, right: 3 })]
export const observeInferred = () => [1, "x"].map((input) => parse(input)).map((each) => each._tag === "Success" && each.success)
export const observeYielded = () =>
  Effect.runSync(
    Effect.gen(function* () {
      const outcome = yield* Effect.result(Effect.fail("no"))
      return [Result.isFailure(outcome) && outcome.failure, yield* Effect.fromResult(parse(2))]
    })
  )
export const observeAsEffect = () => Effect.runSync(Effect.fromResult(parse(3)).pipe(Effect.map((n) => n + 1)))
export const observePointFree = () => [
  Effect.runSync(Effect.flatMap(Effect.succeed(4), (input) => Effect.fromResult(parse(input)))),
  Effect.runSync(parse(5).pipe(Result.map(String), Effect.fromResult, Effect.mapError(String))),
  Effect.runSync(Effect.all([Effect.fromResult(parse(6))]))
]
