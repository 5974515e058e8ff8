import { Clock, Effect, TestClock, TestContext, TestServices } from "effect"

export const observeTime = () =>
  Effect.gen(function* () {
    yield* TestClock.setTime(new Date("2020-01-01"))
    const woken = yield* TestClock.adjustWith(Effect.as(TestClock.sleep("1 minute"), "woken"), "1 minute")
    const now = yield* TestClock.currentTimeMillis
    return [woken, now, (yield* TestServices.provideLive(Clock.currentTimeMillis)) > now]
  }).pipe(Effect.provide(TestContext.TestContext), Effect.runPromise)
