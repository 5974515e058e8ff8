import { Duration, pipe } from "effect"

const limit = Duration.minutes(1)
const left = (deadline: number, now: number) => Duration.millis(Math.max(0, deadline - now))
const wait = (seconds: number) => Duration.seconds(Math.max(0, seconds))
const extend = (by: Duration.Input) => limit.pipe(Duration.sum(Duration.fromInputUnsafe(by)), Duration.subtract(Duration.minutes(2)), Duration.max(Duration.zero))

export const millis = [
  left(5, 9),
  wait(-3),
  extend(500),
  extend("90 seconds"),
  Duration.max(Duration.times(limit, -1), Duration.zero),
  pipe("3 seconds" as const, Duration.fromInputUnsafe, Duration.times(2)),
  Duration.clamp(Duration.millis(10), { minimum: Duration.seconds(1), maximum: limit })
].map(Duration.toMillis)
export const compared = [Duration.isLessThan(limit, Duration.millis(100)), limit.pipe(Duration.isGreaterThanOrEqualTo(Duration.minutes(1)))]
export const text = Duration.format(Duration.millis(90_000))
