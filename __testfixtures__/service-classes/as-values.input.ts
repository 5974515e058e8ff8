import { Context, Effect, Layer, LayerMap } from "effect"

class Ids extends Effect.Service<Ids>()("Ids", { sync: () => ({ next: (): number => 1 }) }) {
  static Test = Layer.succeed(this, new Ids({ next: () => 7 }))
}

const makeGreeter = Effect.fn(function* (greeting: string) {
  const ids = yield* Ids
  return { greet: () => `${greeting} ${ids.next()} ${ids._tag}` }
})

class Greeter extends Effect.Service<Greeter>()("Greeter", {
  // What it is built from.
  dependencies: [Ids.Default],
  effect: makeGreeter
}) {}

const options = { succeed: { on: true }, dependencies: [] } as const
class Flags extends Effect.Service<Flags>()("Flags", options) {}

class Tenants extends LayerMap.Service<Tenants>()("Tenants", {
  lookup: (id: number) => Layer.succeed(Ids, Ids.make({ next: () => id }))
}) {}

type Services = Ids | Greeter
type App<A, R> = Effect.Effect<A, never, R>
interface Deps {
  readonly ids: Ids
  readonly stub?: Partial<Ids>
}

const next: Ids["next"] = () => 3
const two = ({ ids }: Deps) => [ids.next(), ids.next()]
const service: Effect.Effect<Ids, never, Ids> = Ids
const program: App<ReadonlyArray<unknown>, Services> = Effect.gen(function* () {
  return [two({ ids: yield* service }), (yield* Greeter).greet()]
})
const Live: Layer.Layer<Services> = Layer.merge(Ids.Test, Greeter.Default("hi"))
const read = <R>(layer: Layer.Layer<Ids, never, R>): App<number, Exclude<R | Ids, Ids> | R> =>
  Effect.provide(Effect.map(Ids, (ids) => ids.next()), layer)

export const observeProgram = () => Effect.runSync(Effect.provide(program, Live))
export const observeTagged = () => [
  Effect.runSync(read(Layer.succeed(Ids, { _tag: "Ids", next }))),
  Context.get(Context.make(Ids, Ids.of({ next, _tag: "Ids" })), Ids).next()
]
export const observeOptions = () => Effect.runSync(Effect.provide(Effect.map(Flags, (flags) => flags.on), Flags.Default))
export const observeMap = () => Effect.runPromise(Effect.provide(read(Tenants.get(5)), Tenants.Default))
