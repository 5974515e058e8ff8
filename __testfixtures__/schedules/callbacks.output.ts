import { Clock, Duration, Effect, Fiber, Random, Schedule } from "effect"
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

const isEarly = (attempt: number) => attempt < 4
const early = Schedule.spaced(10).pipe(Schedule.while(({ input }: Schedule.InputMetadata<number>) => isEarly(input)))

export const observeTimelines = () =>
  Promise.all([
    timeline(early),
    timeline(Schedule.spaced(10).pipe(Schedule.map(({ duration }) => duration), Schedule.modifyDelay(({ output }) => Effect.succeed(Duration.max(Duration.millis(20))(output))))),
    timeline(Schedule.forever.pipe(Schedule.while(({ input: n }: Schedule.InputMetadata<number>) => n !== 3))),
    timeline(Schedule.forever.pipe(Schedule.while(({ input: n }: Schedule.InputMetadata<number>) => Effect.succeed(n < 2)))),
    timeline(Schedule.exponential(10).pipe(Schedule.while(({ output: delay }) => Duration.isLessThan(delay, Duration.millis(50))))),
    timeline(Schedule.exponential(10).pipe(Schedule.while(({ output }) => Duration.isLessThanOrEqualTo(Duration.millis(40))(output)))),
    timeline(Schedule.forever.pipe(Schedule.setInputType<number>(), Schedule.while(({ input: n, output: count }) => n + count < 5))),
    timeline(Schedule.identity<number>().pipe(Schedule.while(({ input }) => !isEarly(input)))),
    timeline(Schedule.identity<number>().pipe(Schedule.while(({ input: n }) => n < 3))),
    timeline(Schedule.forever.pipe(Schedule.map(({ attempt }) => Duration.times(Duration.fromInputUnsafe("10 millis"), attempt)), Schedule.addDelay(({ output }) => Effect.succeed(output)))),
    timeline(Schedule.duration(5).pipe(Schedule.concat(Schedule.duration(50)), Schedule.concat(Schedule.duration(500)))),
    timeline(Schedule.exponential(10).pipe(Schedule.modifyDelay(({ duration: delay }) => Effect.succeed(Duration.min(delay, Duration.millis(30)))))),
    timeline(Schedule.spaced(10).pipe(Schedule.modifyDelay(({ duration: delay }) => Effect.succeed(Duration.times(delay, 2))), Schedule.while(({ elapsed }) => elapsed < 60))),
    timeline(Schedule.spaced(10).pipe(Schedule.modifyDelay(({ duration }) => Effect.map(Random.nextBetween(2, 2), (factor) => Duration.toMillis(duration) * factor)))),
    timeline(Schedule.forever.pipe(Schedule.map(({ output: n }) => n * 2), Schedule.addDelay(({ output: n }) => Effect.succeed(n)))),
    timeline(Schedule.concat(Schedule.once, Schedule.map(Schedule.recurs(0), () => undefined)))
  ])

export const observeOption = () => Effect.runSync(Effect.repeat(Effect.succeed(3), { until: (n: number) => n > 2 }))

export const observeTaps = async () => {
  const seen: Array<unknown> = []
  const see = (value: number) => Effect.sync(() => seen.push(value))
  await timeline(Schedule.recurs(2).pipe(Schedule.setInputType<number>(), Schedule.map(({ input: n, output }) => Effect.as(see(n), output))))
  await timeline(Schedule.recurs(2).pipe(Schedule.map(({ output: count }) => Effect.as(see(count), count))))
  await Effect.runPromise(
    Effect.repeat(Effect.flatMap(Effect.map(Schedule.CurrentMetadata, (metadata) => ({ ...metadata, recurrence: metadata.attempt })), ({ recurrence }) => see(recurrence)), Schedule.recurs(2))
  )
  return seen
}
