import { Clock, Duration, Effect, Fiber, Schedule, Tuple } from "effect"
import { TestClock } from "effect/testing"

/** When each attempt is made. */
const timeline = <Out>(policy: Schedule.Schedule<Out, number>) =>
  Effect.gen(function* () {
    const times: Array<number> = []
    const attempt = Effect.flatMap(Clock.currentTimeMillis, (now) => (times.push(now) < 7 ? Effect.fail(times.length) : Effect.void))
    const fiber = yield* Effect.forkChild(Effect.retry(attempt, policy))
    yield* TestClock.adjust("1 hour")
    yield* Fiber.await(fiber)
    return times
  }).pipe(Effect.provide(TestClock.layer()), Effect.runPromise)

const backoff = Schedule.min([Schedule.exponential("10 millis"), Schedule.spaced("50 millis")]).pipe(
  Schedule.upTo({ times: 5 })
)

const counted = (times: number): Schedule.Schedule<[Duration.Duration, number]> =>
  Schedule.exponential(10).pipe(
    Schedule.upTo({ times }),
    Schedule.map(({ output, attempt }) => Tuple.make(output, attempt - 1))
  )

export const observeTimelines = () =>
  Promise.all([
    timeline(backoff),
    timeline(counted(2)),
    timeline(Schedule.spaced(10).pipe(Schedule.upTo({ times: 2 }))),
    timeline(Schedule.max([Schedule.recurs(3), Schedule.fibonacci(10)])),
    timeline(Schedule.max([Schedule.spaced(10), Schedule.forever.pipe(Schedule.while(({ elapsed }) => elapsed < 30))])),
    timeline(Schedule.spaced(10).pipe(Schedule.map(({ elapsed }) => Duration.millis(elapsed)), Schedule.while(({ output: spent }) => Duration.toMillis(spent) < 25))),
    timeline(Schedule.exponential(10).pipe(Schedule.upTo({ times: 9 }), Schedule.map(({ output, attempt }) => Tuple.make(output, attempt - 1)), Schedule.while(({ output: [, count] }) => count < 2)))
  ])

export const observeOutputs = () => [
  Effect.runSync(Effect.repeat(Effect.void, Schedule.forever.pipe(Schedule.upTo({ times: 2 }), Schedule.map(({ output, attempt }) => Tuple.make(output, attempt - 1))))),
  Effect.runSync(Effect.repeat(Effect.void, Schedule.min([Schedule.recurs(1), Schedule.recurs(3)]).pipe(Schedule.map(({ attempt }) => Tuple.make(attempt - 1, attempt - 1)))))
]
