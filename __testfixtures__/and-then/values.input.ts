import { Effect, Option } from "effect"

const one = Effect.succeed(1)
const double = (n: number) => n * 2
const later = async (n: number) => n + 10

export const observeAndThen = () =>
  Effect.runPromise(
    Effect.all([
      Effect.andThen(one, "done"),
      one.pipe(Effect.andThen({ ok: true })),
      one.pipe(Effect.andThen(double)),
      one.pipe(Effect.andThen(String)),
      one.pipe(Effect.andThen(one)),
      one.pipe(Effect.andThen(Option.some(2))),
      one.pipe(Effect.andThen(later)),
      one.pipe(Effect.andThen(async (n) => ({ n }))),
      Effect.isFailure(one.pipe(Effect.andThen(() => Promise.reject<number>("no"))))
    ])
  )

export const observeTap = async () => {
  const seen: Array<unknown> = []
  const record = (value: unknown) => void seen.push(value)
  const note = (value: unknown) => Effect.sync(() => seen.push(value))
  await one.pipe(
    Effect.tap(record),
    Effect.tap((n) => {
      // A block keeps its comments.
      seen.push(n + 1)
    }),
    Effect.tap(async (n) => {
      seen.push(await later(n))
    }),
    Effect.tap((n) => n > 1 && note("never")),
    Effect.tap((n) => (n > 1 ? note("never") : undefined)),
    Effect.tap((n) => {
      if (n > 2) return
      if (n > 1) {
        return note("never")
      }
    }),
    Effect.tap(note, { onlyEffect: true }),
    Effect.runPromise
  )
  return seen
}
