import { Duration } from "effect"

export const left = (millis: number) => Duration.millis(Math.max(0, millis))
export const timeToLive = (expires: number, now: number) => Duration.toSeconds(Duration.millis(Math.max(0, expires - now)))

export const observeInputs = () => [
  timeToLive(1000, 4000),
  Duration.toMillis(Duration.sum(Duration.millis(Math.max(0, 1000 - 4000)), Duration.seconds(1))),
  [-5, 5].map((amount) => Duration.toMillis(Duration.millis(Math.max(0, amount)))),
  Duration.toMillis(Duration.fromInputUnsafe("2 seconds"))
]
