import { Clock, Context, Effect, Fiber, Layer, ManagedRuntime, Runtime } from "effect"

class Rate extends Context.Tag("Rate")<Rate, number>() {}

const RateLive = Layer.succeed(Rate, 3)

export const observeCaptured = () =>
  Effect.gen(function* () {
    const runtime: Runtime.Runtime<Rate> = yield* Effect.runtime<Rate>()
    const runFork = Runtime.runFork(runtime)
    const doubled = runtime.pipe(Runtime.updateContext(Context.add(Rate, 6)))
    return [
      Runtime.runSync(runtime, Rate),
      Runtime.runSync(doubled)(Rate),
      Runtime.runSync(Runtime.provideService(Runtime.defaultRuntime, Rate, 1))(Rate),
      Runtime.runSync(Runtime.defaultRuntime)(Effect.provide(Rate, runtime)),
      Context.get(runtime.context, Rate),
      yield* Fiber.join(runFork(Rate))
    ]
  }).pipe(Effect.provide(RateLive), Effect.runPromise)

export const observeManaged = async () => {
  const memoMap = Effect.runSync(Layer.makeMemoMap)
  const managed = ManagedRuntime.make(RateLive, memoMap)
  const built = Effect.runSync(Effect.scoped(Layer.toRuntime(RateLive)))
  return [Runtime.runSync(await managed.runtime())(Rate), Runtime.runSync(built)(Rate)]
}

export const observeClock = () =>
  Effect.runSync(Effect.map(Effect.clock, (clock) => clock.unsafeCurrentTimeMillis() > 0).pipe(Effect.withClock(Clock.make())))

const stopped: Clock.Clock = {
  [Clock.ClockTypeId]: Clock.ClockTypeId,
  unsafeCurrentTimeMillis: () => 5,
  currentTimeMillis: Effect.succeed(5),
  unsafeCurrentTimeNanos: () => 5n,
  currentTimeNanos: Effect.succeed(5n),
  sleep: () => Effect.void
}

export const observeOwnClock = () => Effect.runSync(Effect.provide(Clock.currentTimeMillis, Layer.setClock(stopped)))
