import { Clock, Context, Effect, Fiber } from "effect"

class Offset extends Context.Service<Offset, number>()("Offset") {}

const isPast: Effect.Effect<boolean, never, never> = Effect.map(Clock.currentTimeMillis, (now) => now > 0)
const offset: Effect.Effect<number, never, Offset> = Offset
const clock: Clock.Clock = Clock.Clock.defaultValue()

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
