import { Duration } from "effect"

export const left = (millis: number) => Duration.millis(millis)
export const timeToLive = (expires: number, now: number) => Duration.toSeconds(expires - now)

export const observeInputs = () => [
  timeToLive(1000, 4000),
  Duration.toMillis(Duration.sum(1000 - 4000, "1 second")),
  [-5, 5].map((amount) => Duration.toMillis(Duration.decode(amount))),
  Duration.toMillis(Duration.decode("2 seconds"))
]
