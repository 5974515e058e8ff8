import { Effect, Either, Schema } from "effect"

interface Box {
  readonly left: number
  readonly right: number
}

const width = ({ left, right }: Box) => right - left
const parse = Schema.decodeUnknownEither(Schema.Int)
const show = (result: Either.Either<number, unknown>) => (result._tag === "Left" ? "bad" : result.right)

export const observeAnnotated = () => [show(parse(1)), show(parse("x")), width({ left: 1, right: 3 })]
export const observeInferred = () => [1, "x"].map((input) => parse(input)).map((each) => each._tag === "Right" && each.right)
export const observeYielded = () =>
  Effect.runSync(
    Effect.gen(function* () {
      const outcome = yield* Effect.either(Effect.fail("no"))
      return [Either.isLeft(outcome) && outcome.left, yield* parse(2)]
    })
  )
export const observeAsEffect = () => Effect.runSync(parse(3).pipe(Effect.map((n) => n + 1)))
export const observePointFree = () => [
  Effect.runSync(Effect.flatMap(Effect.succeed(4), parse)),
  Effect.runSync(parse(5).pipe(Either.map(String), Effect.mapError(String))),
  Effect.runSync(Effect.all([parse(6)]))
]
