import { Context, Effect, Layer } from "effect"

class Port extends Context.Tag("Port")<Port, number>() {}
class PageSize extends Context.Reference<PageSize>()("PageSize", { defaultValue: () => 20 }) {}

const port: Port["Type"] = 80
const size: Context.Tag.Service<PageSize> = 5
const Small: Layer.Layer<PageSize> = Layer.succeed(PageSize, size)
const defaultOf = <I, A>(reference: Context.Reference<I, A>) => reference.defaultValue()
const run = <A, E>(effect: Effect.Effect<A, E, Port>) => Effect.runSync(Effect.provideService(effect, Port, port))

export const observeReference = () => [Effect.runSync(Effect.provide(PageSize, Small)), defaultOf(PageSize)]
export const observeContext = () => [
  run(Effect.contextWith((context: Context.Context<Port>) => Context.get(context, Port) + 1)),
  run(Effect.contextWithEffect((context: Context.Context<Port>) => Effect.succeed(Context.get(context, Port)))),
  run(Effect.mapInputContext(Port, (context: Context.Context<Port>) => Context.add(context, Port, 1))),
  run(Effect.serviceOptional(Port)),
  Effect.runSync(Effect.isFailure(Effect.serviceOptional(Port))),
  [...Context.make(Port, 1).unsafeMap.keys()]
]
