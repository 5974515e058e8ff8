import { Clock, DateTime, Effect } from "effect"
import { TestClock } from "effect/testing"

export const observeTime = () =>
  Effect.gen(function* () {
    yield* TestClock.setTime(DateTime.toEpochMillis(DateTime.makeUnsafe(new Date("2020-01-01"))))
    const woken = yield* Effect.zipWith(Effect.as(Effect.sleep("1 minute"), "woken"), TestClock.adjust("1 minute"), (result) => result, { concurrent: true })
    const now = yield* Clock.currentTimeMillis
    return [woken, now, (yield* TestClock.withLive(Clock.currentTimeMillis)) > now]
  }).pipe(Effect.provide(TestClock.layer()), Effect.runPromise)
