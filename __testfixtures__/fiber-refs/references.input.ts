import { Context, Effect, FiberRef, HashMap, Layer, LogLevel } from "effect"

class Name extends Context.Tag("Name")<Name, string>() {}

const user: FiberRef.FiberRef<string> = FiberRef.unsafeMake("anonymous")
const limits = FiberRef.unsafeMake<{ readonly max: number }>({ max: 1 })
const whoAmI = FiberRef.get(user)

export const observeLocal = () =>
  Effect.runSync(
    Effect.gen(function* () {
      const depth = yield* FiberRef.make(0)
      return [
        yield* FiberRef.get(limits),
        yield* whoAmI.pipe(Effect.locally(user, "root")),
        yield* Effect.locallyWith(FiberRef.get(depth), depth, (n) => n + 1),
        yield* Effect.scoped(Effect.zipRight(Effect.locallyScoped(user, "scoped"), whoAmI)),
        yield* whoAmI
      ]
    }).pipe(Effect.scoped)
  )
export const observeLayers = () => [
  Effect.runSync(Effect.provide(whoAmI, Layer.locallyScoped(user, "layer"))),
  Effect.runSync(Effect.provide(Effect.all([Name, whoAmI]), Layer.effect(Name, whoAmI).pipe(Layer.locally(user, "inner"))))
]
export const observeOwn = () =>
  Effect.all([
    Effect.map(FiberRef.get(FiberRef.currentMinimumLogLevel), (level) => level.label),
    Effect.map(FiberRef.get(FiberRef.currentLogAnnotations), HashMap.toEntries)
  ]).pipe(Effect.annotateLogs("job", 1), Effect.locally(FiberRef.currentMinimumLogLevel, LogLevel.None), Effect.runSync)
