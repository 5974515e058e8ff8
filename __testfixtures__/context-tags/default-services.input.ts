import { Clock, Context, Effect, Fiber } from "effect"

class Offset extends Context.Tag("Offset")<Offset, number>() {}

const isPast: Effect.Effect<boolean, never, Clock.Clock> = Effect.map(Clock.currentTimeMillis, (now) => now > 0)
const offset: Effect.Effect<number, never, Clock.Clock | Offset> = Offset
const clock: Clock.Clock = Clock.make()

export const observeProvided = () =>
  Effect.all([isPast, offset]).pipe(
    Effect.provideService(Offset, 1),
    Effect.provideService(Clock.Clock, clock),
    Effect.runSync
  )

export const observeStopped = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const fibers = [Effect.runFork(Effect.never)]
      yield* Effect.all(fibers.map((fiber) => Fiber.interrupt(fiber)))
      return fibers.length
    })
  )
