import { Config, ConfigProvider, Context, Effect, Layer, ManagedRuntime } from "effect"

class Serial extends Context.Tag("Serial")<Serial, number>() {}
class Name extends Context.Tag("Name")<Name, string>() {}

let built = 0
const SerialLive = Layer.sync(Serial, () => ++built)
const NameLive = Layer.sync(Name, () => "name")
const own = () => Serial.pipe(Effect.provide(SerialLive))

export const observeBuilds = async () => {
  const nested = Effect.gen(function* () {
    const context = yield* Layer.build(SerialLive)
    return [yield* Serial, yield* own(), Context.get(context, Serial), yield* Effect.provide(Name, NameLive)]
  }).pipe(Effect.scoped, Effect.provide(SerialLive), Effect.runSync)
  const runtime = ManagedRuntime.make(SerialLive)
  const inRuntime = await runtime.runPromise(Effect.provide(Serial, SerialLive))
  return [nested, inRuntime, await Effect.runPromise(Effect.provide(Serial, runtime))]
}

const Settings = Layer.unwrapEffect(Effect.succeed(Layer.setConfigProvider(ConfigProvider.fromJson({ REGION: "eu" }))))
const Inner = NameLive.pipe(Layer.provide(Settings))
const App = Layer.succeed(Serial, 0).pipe(Layer.provide(Inner))

export const observeSettingsReachTheProgram = () => Effect.runSync(Effect.provide(Config.string("REGION"), App))
