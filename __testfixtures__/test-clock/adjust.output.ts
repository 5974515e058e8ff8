import { Clock, Effect } from "effect"
import { TestClock } from "effect/testing"

export const observeTime = () =>
  Effect.runPromise(Effect.provide(Effect.flatMap(TestClock.adjust(50), () => Clock.currentTimeMillis), TestClock.layer()))
