import { Effect } from "effect"

const one = Effect.succeed(1)
const double = (n: number) => n * 2
const later = async (n: number) => n + 10

export const observeAndThen = () =>
  Effect.runPromise(
    Effect.all([
      Effect.as(one, "done"),
      one.pipe(Effect.as({ ok: true })),
      one.pipe(Effect.map(double)),
      one.pipe(Effect.map(String)),
      one.pipe(Effect.andThen(one)),
      one.pipe(Effect.andThen(Effect.succeed(2))),
      one.pipe(Effect.andThen((value) => Effect.tryPromise(() => later(value)))),
      one.pipe(Effect.andThen((n) => Effect.tryPromise(async () => ({ n })))),
      Effect.isFailure(one.pipe(Effect.andThen(() => Effect.tryPromise(() => Promise.reject<number>("no")))))
    ])
  )

export const observeTap = async () => {
  const seen: Array<unknown> = []
  const record = (value: unknown) => void seen.push(value)
  const note = (value: unknown) => Effect.sync(() => seen.push(value))
  await one.pipe(
    Effect.tap((value) => Effect.sync(() => record(value))),
    Effect.tap((n) => Effect.sync(() => {
      // A block keeps its comments.
      seen.push(n + 1)
    })),
    Effect.tap((n) => Effect.tryPromise(async () => {
      seen.push(await later(n))
    })),
    Effect.tap((n) => n > 1 ? note("never") : Effect.void),
    Effect.tap((n) => (n > 1 ? note("never") : Effect.void)),
    Effect.tap((n) => {
      if (n > 2) return Effect.void
      if (n > 1) {
        return note("never")
      }
      return Effect.void
    }),
    Effect.tap(note),
    Effect.runPromise
  )
  return seen
}
