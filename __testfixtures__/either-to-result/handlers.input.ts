import { Array, Effect, Either, Match, Option, pipe } from "effect"

const half: (n: number) => Either.Either<number, string> = (n) =>
  Option.match(Option.liftPredicate(n, (each) => each % 2 === 0), {
    onNone: () => Either.left("odd"),
    onSome: (each) => Either.right(each / 2)
  })

const first = (items: ReadonlyArray<number>): Effect.Effect<number, string> =>
  Array.match(items, { onEmpty: () => Either.left("empty"), onNonEmpty: ([head]) => half(head) })

const last = (items: ReadonlyArray<number>): Effect.Effect<number, string> =>
  pipe(items, Array.last, Option.match({ onNone: () => Either.left("empty"), onSome: (item) => half(item) }))

const sized = (size: "small" | "large") =>
  Match.value(size).pipe(
    Match.when("small", () => half(2)),
    Match.orElse(() => half(20)),
    Effect.map((n) => n + 1)
  )

const four: Effect.Effect<number, string> = half(8)

export const observe = () => Effect.runSync(Effect.all([first([4]), last([4, 6]), sized("large"), four]))
export const observeRecovered = () =>
  Effect.runSync(Effect.matchEffect(first([]), { onFailure: () => half(0), onSuccess: (n) => half(n) }))
export const observeWithOptions = () => Effect.runSync(Effect.forEach([2, 4], half, { concurrency: 1 }))

const found = Effect.succeed(Option.some(2))
export const observeAsValues = () => [
  Effect.runSync(found.pipe(Effect.as(half(2)))),
  Effect.runSync(found.pipe(Effect.map(Option.match({ onNone: () => half(0), onSome: (n) => half(n) })))),
  Effect.runSync(found.pipe(Effect.flatMap(Option.match({ onNone: () => half(0), onSome: (n) => half(n) }))))
]
