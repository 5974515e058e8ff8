import { Context, Effect, Layer, LayerMap } from "effect"

class Ids extends Context.Service<Ids>()("Ids", { make: Effect.sync(() => ({ next: (): number => 1 })) }) {
  static readonly Default = Layer.effect(this, this.make)
  static Test = Layer.succeed(this, Ids.of({ next: () => 7 }))
}

const makeGreeter = Effect.fn(function* (greeting: string) {
  const ids = yield* Ids
  return { greet: () => `${greeting} ${ids.next()} ${Ids.key}` }
})

class Greeter extends Context.Service<Greeter>()("Greeter", {
  // What it is built from.
  make: makeGreeter
}) {
  static readonly DefaultWithoutDependencies = (...args: Parameters<typeof this.make>) => Layer.effect(this, this.make(...args))
  static readonly Default = (...args: Parameters<typeof this.make>) => Layer.provide(this.DefaultWithoutDependencies(...args), [Ids.Default])
}

const options = { succeed: { on: true }, dependencies: [] } as const
class Flags extends Context.Service<Flags>()("Flags", { make: Effect.succeed(options.succeed) }) {
  static readonly Default = Layer.effect(this, this.make)
}

class Tenants extends LayerMap.Service<Tenants>()("Tenants", {
  lookup: (id: number) => Layer.succeed(Ids, Ids.of({ next: () => id }))
}) {}

type Services = Ids | Greeter
type App<A, R> = Effect.Effect<A, never, R>
interface Deps {
  readonly ids: Ids["Service"]
  readonly stub?: Partial<Ids["Service"]>
}

const next: Ids["Service"]["next"] = () => 3
const two = ({ ids }: Deps) => [ids.next(), ids.next()]
const service: Effect.Effect<Ids["Service"], never, Ids> = Ids
const program: App<ReadonlyArray<unknown>, Services> = Effect.gen(function* () {
  return [two({ ids: yield* service }), (yield* Greeter).greet()]
})
const Live: Layer.Layer<Services> = Layer.merge(Ids.Test, Greeter.Default("hi"))
const read = <R>(layer: Layer.Layer<Ids, never, R>): App<number, Exclude<R | Ids, Ids> | R> =>
  Effect.provide(Effect.map(Ids, (ids) => ids.next()), layer, { local: true })

export const observeProgram = () => Effect.runSync(Effect.provide(program, Live))
export const observeTagged = () => [
  Effect.runSync(read(Layer.succeed(Ids, { next }))),
  Context.get(Context.make(Ids, Ids.of({ next })), Ids).next()
]
export const observeOptions = () => Effect.runSync(Effect.provide(Effect.map(Flags, (flags) => flags.on), Flags.Default))
export const observeMap = () => Effect.runPromise(Effect.provide(read(Tenants.get(5)), Tenants.layer))
