import { Duration, pipe } from "effect"

const limit = Duration.minutes(1)
const left = (deadline: number, now: number) => Duration.millis(deadline - now)
const wait = (seconds: number) => Duration.seconds(seconds)
const extend = (by: Duration.DurationInput) => limit.pipe(Duration.sum(by), Duration.subtract("2 minutes"))

export const millis = [
  left(5, 9),
  wait(-3),
  extend(500),
  extend("90 seconds"),
  Duration.times(limit, -1),
  pipe("3 seconds" as const, Duration.times(2)),
  Duration.clamp(10, { minimum: "1 second", maximum: limit })
].map(Duration.toMillis)
export const compared = [Duration.lessThan(limit, 100), limit.pipe(Duration.greaterThanOrEqualTo("1 minute"))]
export const text = Duration.format(90_000)
