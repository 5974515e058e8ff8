import { Effect, Option, Schedule } from "effect"

const counter = () => {
  let n = 10
  return Effect.sync(() => ++n)
}

export const observeResults = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      yield* Effect.repeat(counter(), { schedule: Schedule.recurs(1), while: (n) => n < 20 })
      const onlySchedule = yield* counter().pipe(Effect.repeat({ schedule: Schedule.recurs(2) }))
      const limited = yield* counter().pipe(Effect.repeat({ schedule: Schedule.forever, times: 3 }))
      const tested = yield* counter().pipe(Effect.repeat({ schedule: Schedule.forever, until: (n) => Effect.succeed(n > 14) }))
      const last = yield* Effect.repeatN(counter(), 2)
      const recovered = yield* counter().pipe(
        Effect.filterOrFail((n) => n < 13),
        Effect.repeatOrElse(Schedule.forever, (_, count) => Effect.succeed(Option.getOrElse(count, () => -1)))
      )
      return [onlySchedule, limited, tested, last, recovered]
    })
  )
