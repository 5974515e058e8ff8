import { Config, ConfigProvider, Context, Effect, Layer, ManagedRuntime } from "effect"

class Serial extends Context.Service<Serial, number>()("Serial") {}
class Name extends Context.Service<Name, string>()("Name") {}

let built = 0
const SerialLive = Layer.sync(Serial, () => ++built)
const NameLive = Layer.sync(Name, () => "name")
const own = () => Serial.pipe(Effect.provide(SerialLive, { local: true }))

export const observeBuilds = async () => {
  const nested = Effect.gen(function* () {
    const context = yield* Layer.build(Layer.fresh(SerialLive))
    return [yield* Serial, yield* own(), Context.get(context, Serial), yield* Effect.provide(Name, NameLive)]
  }).pipe(Effect.scoped, Effect.provide(SerialLive), Effect.runSync)
  const runtime = ManagedRuntime.make(SerialLive)
  const inRuntime = await runtime.runPromise(Effect.provide(Serial, SerialLive, { local: true }))
  return [nested, inRuntime, await Effect.runPromise(Effect.provide(Serial, Layer.effectContext(runtime.contextEffect)))]
}

const Settings = Layer.unwrap(Effect.succeed(ConfigProvider.layer(ConfigProvider.fromUnknown({ REGION: "eu" }))))
const Inner = NameLive.pipe(Layer.provideMerge(Settings))
const App = Layer.succeed(Serial, 0).pipe(Layer.provideMerge(Inner))

export const observeSettingsReachTheProgram = () => Effect.runSync(Effect.provide(Config.String("REGION"), App))
