import { Context, Effect, Layer } from "effect"

class Port extends Context.Service<Port, number>()("Port") {}
class PageSize extends Context.Reference("PageSize", { defaultValue: () => 20 }) {}

const port: Port["Service"] = 80
const size: Context.Service.Shape<typeof PageSize> = 5
const Small: Layer.Layer<never> = Layer.succeed(PageSize, size)
const defaultOf = <I, A>(reference: Context.Reference<A>) => reference.defaultValue()
const run = <A, E>(effect: Effect.Effect<A, E, Port>) => Effect.runSync(Effect.provideService(effect, Port, port))

export const observeReference = () => [Effect.runSync(Effect.provide(PageSize, Small)), defaultOf(PageSize)]
export const observeContext = () => [
  run(Effect.contextWith((context: Context.Context<Port>) => Effect.succeed(Context.get(context, Port) + 1))),
  run(Effect.contextWith((context: Context.Context<Port>) => Effect.succeed(Context.get(context, Port)))),
  run(Effect.updateContext(Port, (context: Context.Context<Port>) => Context.add(context, Port, 1))),
  run(Effect.flatMap(Effect.serviceOption(Port), Effect.fromOption)),
  Effect.runSync(Effect.isFailure(Effect.flatMap(Effect.serviceOption(Port), Effect.fromOption))),
  [...Context.make(Port, 1).mapUnsafe.keys()]
]
