import { Effect, Layer, Option } from "effect"

class Store extends Effect.Tag("Store")<
  Store,
  {
    readonly region: string
    readonly count: Effect.Effect<number>
    readonly get: (key: string) => Effect.Effect<string>
    readonly join: (first: string, second?: string) => string
    readonly fetch: (id: number) => Promise<number>
    find(id: number): Option.Option<number>
  }
>() {
  static readonly Test = Layer.succeed(this, {
    region: "eu",
    count: Effect.succeed(2),
    get: (key) => Effect.succeed(`<${key}>`),
    join: (first, second) => first + second,
    fetch: async (id) => id,
    find: Option.some
  })
}

class Clock extends Effect.Service<Clock>()("Clock", {
  accessors: true,
  sync: () => {
    const scale = (n: number) => Math.round(n)
    return { scale, tick: Effect.fn("tick")(function* (by: number) { return by + 1 }) }
  }
}) {}

const run = <A, E>(effect: Effect.Effect<A, E, Store | Clock>) =>
  Effect.runPromise(Effect.provide(effect, [Store.Test, Clock.Default]))

const join = Store.join
const { get, region } = Store
const { tick } = Effect.serviceFunctions(Clock)
const getAgain = Effect.serviceFunctionEffect(Store, (store) => store.get)

export const observeKinds = () =>
  run(Effect.all([Store.region, Store.count, Store.get("a"), Store.fetch(1), Store.find(2), Clock.scale(1.4), Clock.tick(1)]))
export const observeUse = () =>
  run(Effect.all([Store.use((store) => store.count), Store.use((store) => store.region.length), Store.use((store) => store.fetch(3))]))
export const observePassedOn = () =>
  run(Effect.all([Effect.forEach(["a"], Store.get), join("a", "b"), get("c"), region, tick(1), getAgain("d")]))
export const observeArgumentsAreReadOnce = () => {
  let count = 0
  const once = Clock.tick(count++)
  return run(Effect.all([once, once]))
}
export const observeInGenerator = (user: { name?: string } = { name: "ada" }) =>
  run(
    Effect.gen(function* () {
      const nested = yield* Store.get(yield* Store.region)
      return user.name ? [nested, yield* Store.get(user.name)] : []
    })
  )
export const observeOneMember = () => run(Effect.serviceConstants(Store).region)
