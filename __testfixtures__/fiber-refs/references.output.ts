import { Context, Effect, HashMap, Layer, References } from "effect"

class Name extends Context.Service<Name, string>()("Name") {}

const user: Context.Reference<string> = Context.Reference("references/user", { defaultValue: () => "anonymous" })
const limits = Context.Reference<{ readonly max: number }>("references/limits", { defaultValue: () => ({ max: 1 }) })
const whoAmI = Effect.service(user)

export const observeLocal = () =>
  Effect.runSync(
    Effect.gen(function* () {
      const depth = yield* Effect.sync(() => Context.Reference("references/depth", { defaultValue: () => 0 }))
      return [
        yield* limits,
        yield* whoAmI.pipe(Effect.provideService(user, "root")),
        yield* Effect.updateService(Effect.service(depth), depth, (n) => n + 1),
        yield* Effect.scoped(Effect.andThen(Effect.updateServiceScoped(user, () => "scoped"), whoAmI)),
        yield* whoAmI
      ]
    }).pipe(Effect.scoped)
  )
export const observeLayers = () => [
  Effect.runSync(Effect.provide(whoAmI, Layer.succeed(user, "layer"))),
  Effect.runSync(Effect.provide(Effect.all([Name, whoAmI]), Layer.effect(Name, whoAmI).pipe(Layer.provide(Layer.succeed(user, "inner")))))
]
export const observeOwn = () =>
  Effect.all([
    Effect.map(Effect.service(References.MinimumLogLevel), (level) => level === "None" ? "OFF" : level.toUpperCase()),
    Effect.map(References.CurrentLogAnnotations.useSync((all) => HashMap.fromIterable(Object.entries(all))), HashMap.toEntries)
  ]).pipe(Effect.annotateLogs("job", 1), Effect.provideService(References.MinimumLogLevel, "None"), Effect.runSync)
