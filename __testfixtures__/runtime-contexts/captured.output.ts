import { Clock, Context, Effect, Fiber, Layer, ManagedRuntime } from "effect"

class Rate extends Context.Service<Rate, number>()("Rate") {}

const RateLive = Layer.succeed(Rate, 3)

export const observeCaptured = () =>
  Effect.gen(function* () {
    const runtime: Context.Context<Rate> = yield* Effect.context<Rate>()
    const runFork = Effect.runForkWith(runtime)
    const doubled = runtime.pipe((runtime) => Context.add(Rate, 6)(runtime))
    return [
      Effect.runSyncWith(runtime)(Rate),
      Effect.runSyncWith(doubled)(Rate),
      Effect.runSyncWith(Context.add(Context.empty(), Rate, 1))(Rate),
      Effect.runSync(Effect.provide(Rate, runtime)),
      Context.get(runtime, Rate),
      yield* Fiber.join(runFork(Rate))
    ]
  }).pipe(Effect.provide(RateLive), Effect.runPromise)

export const observeManaged = async () => {
  const memoMap = Effect.runSync(Layer.makeMemoMap)
  const managed = ManagedRuntime.make(RateLive, { memoMap })
  const built = Effect.runSync(Effect.scoped(Layer.build(RateLive)))
  return [Effect.runSyncWith(await managed.context())(Rate), Effect.runSyncWith(built)(Rate)]
}

export const observeClock = () =>
  Effect.runSync(Effect.map(Effect.service(Clock.Clock), (clock) => clock.currentTimeMillisUnsafe() > 0).pipe(Effect.provideService(Clock.Clock, Clock.Clock.defaultValue())))

const stopped: Clock.Clock = {
  currentTimeMillisUnsafe: () => 5,
  currentTimeMillis: Effect.succeed(5),
  currentTimeNanosUnsafe: () => 5n,
  currentTimeNanos: Effect.succeed(5n),
  sleep: () => Effect.void,
  monotonicTimeNanos: Effect.succeed(5n),
  monotonicTimeNanosUnsafe: () => 5n
}

export const observeOwnClock = () => Effect.runSync(Effect.provide(Clock.currentTimeMillis, Layer.succeed(Clock.Clock, stopped)))
