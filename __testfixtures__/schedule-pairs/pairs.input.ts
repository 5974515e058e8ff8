import { Clock, Duration, Effect, Fiber, Schedule, TestClock, TestContext } from "effect"

/** When each attempt is made. */
const timeline = <Out>(policy: Schedule.Schedule<Out, number>) =>
  Effect.gen(function* () {
    const times: Array<number> = []
    const attempt = Effect.flatMap(Clock.currentTimeMillis, (now) => (times.push(now) < 7 ? Effect.fail(times.length) : Effect.void))
    const fiber = yield* Effect.fork(Effect.retry(attempt, policy))
    yield* TestClock.adjust("1 hour")
    yield* Fiber.await(fiber)
    return times
  }).pipe(Effect.provide(TestContext.TestContext), Effect.runPromise)

const backoff = Schedule.exponential("10 millis").pipe(
  Schedule.union(Schedule.spaced("50 millis")),
  Schedule.intersect(Schedule.recurs(5))
)

const counted = (times: number): Schedule.Schedule<[Duration.Duration, number]> =>
  Schedule.intersect(Schedule.exponential(10), Schedule.recurs(times))

export const observeTimelines = () =>
  Promise.all([
    timeline(backoff),
    timeline(counted(2)),
    timeline(Schedule.compose(Schedule.spaced(10), Schedule.recurs(2))),
    timeline(Schedule.recurs(3).pipe(Schedule.intersect(Schedule.fibonacci(10)))),
    timeline(Schedule.spaced(10).pipe(Schedule.intersect(Schedule.recurUpTo(30)))),
    timeline(Schedule.spaced(10).pipe(Schedule.compose(Schedule.elapsed), Schedule.whileOutput((spent) => Duration.toMillis(spent) < 25))),
    timeline(Schedule.intersect(Schedule.exponential(10), Schedule.recurs(9)).pipe(Schedule.whileOutput(([, count]) => count < 2)))
  ])

export const observeOutputs = () => [
  Effect.runSync(Effect.repeat(Effect.void, Schedule.intersect(Schedule.forever, Schedule.recurs(2)))),
  Effect.runSync(Effect.repeat(Effect.void, Schedule.union(Schedule.recurs(1), Schedule.recurs(3))))
]
