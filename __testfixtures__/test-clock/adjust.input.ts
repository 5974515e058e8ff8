import { Clock, Effect, TestClock, TestContext } from "effect"

export const observeTime = () =>
  Effect.runPromise(Effect.provide(Effect.flatMap(TestClock.adjust(50), () => Clock.currentTimeMillis), TestContext.TestContext))
