import { Config, ConfigProvider, Context, Effect, FiberRef, Layer, Ref } from "effect"

class Ticks extends Context.Tag("Ticks")<Ticks, Ref.Ref<number>>() {}

const user = FiberRef.unsafeMake("anonymous")
const provider = ConfigProvider.fromJson({ REGION: "eu" })
const under = (settings: Layer.Layer<never>) => Layer.provide(Layer.empty, settings)

export const observeThroughParameter = () =>
  Effect.runSync(Effect.provide(Config.string("REGION"), under(Layer.setConfigProvider(provider))))
export const observeWrittenOut = () =>
  Effect.all([Config.string("REGION"), FiberRef.get(user)]).pipe(
    Effect.provide(Layer.scopedDiscard(Effect.withConfigProviderScoped(provider))),
    Effect.provide(Layer.scopedDiscard(Effect.locallyScoped(user, "root"))),
    Effect.runSync
  )

const makeTicks = Effect.gen(function* () {
  const ticks = yield* Ref.make(0)
  yield* Effect.fork(Effect.delay(Ref.set(ticks, 1), 1))
  return ticks
})

export const observeChildOfMergedLayer = () =>
  Effect.flatMap(Ticks, Ref.get).pipe(
    Effect.delay(50),
    Effect.provide(Layer.merge(Layer.effect(Ticks, makeTicks), Layer.empty)),
    Effect.runPromise
  )
