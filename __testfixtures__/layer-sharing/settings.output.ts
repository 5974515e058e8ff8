import { Config, ConfigProvider, Context, Effect, Layer, Ref } from "effect"

class Ticks extends Context.Service<Ticks, Ref.Ref<number>>()("Ticks") {}

const user = Context.Reference("settings/user", { defaultValue: () => "anonymous" })
const provider = ConfigProvider.fromUnknown({ REGION: "eu" })
const under = (settings: Layer.Layer<never>) => Layer.provideMerge(Layer.empty, settings)

export const observeThroughParameter = () =>
  Effect.runSync(Effect.provide(Config.String("REGION"), under(ConfigProvider.layer(provider))))
export const observeWrittenOut = () =>
  Effect.all([Config.String("REGION"), Effect.service(user)]).pipe(
    Effect.provide(ConfigProvider.layer(provider)),
    Effect.provide(Layer.succeed(user, "root")),
    Effect.runSync
  )

const makeTicks = Effect.gen(function* () {
  const ticks = yield* Ref.make(0)
  yield* Effect.forkScoped(Effect.delay(Ref.set(ticks, 1), 1))
  return ticks
})

export const observeChildOfMergedLayer = () =>
  Effect.flatMap(Ticks, Ref.get).pipe(
    Effect.delay(50),
    Effect.provide(Layer.merge(Layer.effect(Ticks, makeTicks), Layer.empty)),
    Effect.runPromise
  )
