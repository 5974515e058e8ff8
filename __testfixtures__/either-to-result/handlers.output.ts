import { Array, Effect, Match, Option, pipe, Result } from "effect"

const half: (n: number) => Result.Result<number, string> = (n) =>
  Option.match(Option.liftPredicate(n, (each) => each % 2 === 0), {
    onNone: () => Result.fail("odd"),
    onSome: (each) => Result.succeed(each / 2)
  })

const first = (items: ReadonlyArray<number>): Effect.Effect<number, string> =>
  Array.match(items, { onEmpty: () => Effect.fail("empty"), onNonEmpty: ([head]) => Effect.fromResult(half(head)) })

const last = (items: ReadonlyArray<number>): Effect.Effect<number, string> =>
  pipe(items, Array.last, Option.match({ onNone: () => Effect.fail("empty"), onSome: (item) => Effect.fromResult(half(item)) }))

const sized = (size: "small" | "large") =>
  Match.value(size).pipe(
    Match.when("small", () => Effect.fromResult(half(2))),
    Match.orElse(() => Effect.fromResult(half(20))),
    Effect.map((n) => n + 1)
  )

const four: Effect.Effect<number, string> = Effect.fromResult(half(8))

export const observe = () => Effect.runSync(Effect.all([first([4]), last([4, 6]), sized("large"), four]))
export const observeRecovered = () =>
  Effect.runSync(Effect.matchEffect(first([]), { onFailure: () => Effect.fromResult(half(0)), onSuccess: (n) => Effect.fromResult(half(n)) }))
export const observeWithOptions = () => Effect.runSync(Effect.forEach([2, 4], (input) => Effect.fromResult(half(input)), { concurrency: 1 }))

const found = Effect.succeed(Option.some(2))
export const observeAsValues = () => [
  Effect.runSync(found.pipe(Effect.as(half(2)))),
  Effect.runSync(found.pipe(Effect.map(Option.match({ onNone: () => half(0), onSome: (n) => half(n) })))),
  Effect.runSync(found.pipe(Effect.flatMap(Option.match({ onNone: () => Effect.fromResult(half(0)), onSome: (n) => Effect.fromResult(half(n)) }))))
]
