import { Duration } from "effect"

function untilReset(reset: number, now: number) {
  let left = reset
  left -= now
  return Duration.millis(left)
}
const skew = (ours: number, theirs: number) => Duration.seconds(ours > 0 ? ours - theirs : 0)
const lead = (ours: number, theirs: number) => Duration.seconds(ours > theirs ? ours - theirs : 0)

export const observeOverdue = () => [untilReset(1, 5), skew(1, 5), lead(1, 5)].map(Duration.toMillis)
