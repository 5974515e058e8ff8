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

const isEarly = (attempt: number) => attempt < 4
const early = Schedule.spaced(10).pipe(Schedule.whileInput(isEarly))

export const observeTimelines = () =>
  Promise.all([
    timeline(early),
    timeline(Schedule.spaced(10).pipe(Schedule.delays, Schedule.modifyDelay(Duration.max(Duration.millis(20))))),
    timeline(Schedule.forever.pipe(Schedule.untilInput((n: number) => n === 3))),
    timeline(Schedule.whileInputEffect(Schedule.forever, (n: number) => Effect.succeed(n < 2))),
    timeline(Schedule.exponential(10).pipe(Schedule.whileOutput((delay) => Duration.lessThan(delay, "50 millis")))),
    timeline(Schedule.exponential(10).pipe(Schedule.whileOutput(Duration.lessThanOrEqualTo("40 millis")))),
    timeline(Schedule.forever.pipe(Schedule.check((n: number, count) => n + count < 5))),
    timeline(Schedule.recurUntil(isEarly)),
    timeline(Schedule.recurWhile((n) => n < 3)),
    timeline(Schedule.linear("10 millis")),
    timeline(Schedule.fromDelays(5, 50, 500)),
    timeline(Schedule.exponential(10).pipe(Schedule.modifyDelay((_, delay) => Duration.min(delay, "30 millis")))),
    timeline(Schedule.spaced(10).pipe(Schedule.delayed((delay) => Duration.times(delay, 2)), Schedule.upTo(60))),
    timeline(Schedule.spaced(10).pipe(Schedule.jitteredWith({ min: 2, max: 2 }))),
    timeline(Schedule.count.pipe(Schedule.map((n) => n * 2), Schedule.addDelay((n) => n))),
    timeline(Schedule.andThen(Schedule.once, Schedule.stop))
  ])

export const observeOption = () => Effect.runSync(Effect.repeat(Effect.succeed(3), Schedule.recurUntil((n: number) => n > 2)))

export const observeTaps = async () => {
  const seen: Array<unknown> = []
  const see = (value: number) => Effect.sync(() => seen.push(value))
  await timeline(Schedule.recurs(2).pipe(Schedule.tapInput((n: number) => see(n))))
  await timeline(Schedule.recurs(2).pipe(Schedule.tapOutput((count) => see(count))))
  await Effect.runPromise(
    Effect.repeat(Effect.flatMap(Schedule.CurrentIterationMetadata, ({ recurrence }) => see(recurrence)), Schedule.recurs(2))
  )
  return seen
}
