import { Context, Effect, Layer, Option } from "effect"

class Store extends Context.Service<
  Store,
  {
    readonly region: string
    readonly count: Effect.Effect<number>
    readonly get: (key: string) => Effect.Effect<string>
    readonly join: (first: string, second?: string) => string
    readonly fetch: (id: number) => Promise<number>
    find(id: number): Option.Option<number>
  }
>()("Store") {
  static readonly Test = Layer.succeed(this, {
    region: "eu",
    count: Effect.succeed(2),
    get: (key) => Effect.succeed(`<${key}>`),
    join: (first, second) => first + second,
    fetch: async (id) => id,
    find: Option.some
  })
}

class Clock extends Context.Service<Clock>()("Clock", {
  make: Effect.sync(() => {
    const scale = (n: number) => Math.round(n)
    return { scale, tick: Effect.fn("tick")(function* (by: number) { return by + 1 }) }
  })
}) {
  static readonly Default = Layer.effect(this, this.make)
}

const run = <A, E>(effect: Effect.Effect<A, E, Store | Clock>) =>
  Effect.runPromise(Effect.provide(effect, [Store.Test, Clock.Default]))

const join = (...args: Parameters<typeof Store.Service["join"]>) => Store.useSync((store) => store.join(...args))
const { get, region } = {
  get: (...args: Parameters<typeof Store.Service["get"]>) => Store.use((store) => store.get(...args)),
  region: Store.useSync((store) => store.region)
}
const { tick } = {
  tick: (...args: Parameters<typeof Clock.Service["tick"]>) => Clock.use((clock) => clock.tick(...args))
}
const getAgain = (...args: Parameters<typeof Store.Service["get"]>) => Store.use((store_) => store_.get(...args))

export const observeKinds = () =>
  run(Effect.all([Store.useSync((store) => store.region), Store.use((store) => store.count), Store.use((store) => store.get("a")), Store.use((store) => Effect.tryPromise(() => store.fetch(1))), Store.use((store) => Effect.fromOption(store.find(2))), Clock.useSync((clock) => clock.scale(1.4)), Clock.use((clock) => clock.tick(1))]))
export const observeUse = () =>
  run(Effect.all([Store.use((store) => store.count), Store.useSync((store) => store.region.length), Store.use((store) => Effect.tryPromise(() => store.fetch(3)))]))
export const observePassedOn = () =>
  run(Effect.all([Effect.forEach(["a"], (key) => Store.use((store) => store.get(key))), join("a", "b"), get("c"), region, tick(1), getAgain("d")]))
export const observeArgumentsAreReadOnce = () => {
  let count = 0
  const once = ((by) => Clock.use((clock) => clock.tick(by)))(count++)
  return run(Effect.all([once, once]))
}
export const observeInGenerator = (user: { name?: string } = { name: "ada" }) =>
  run(
    Effect.gen(function* () {
      const nested = yield* (yield* Store).get(yield* Store.useSync((store) => store.region))
      return user.name ? [nested, yield* (yield* Store).get(user.name)] : []
    })
  )
export const observeOneMember = () => run(Store.useSync((store) => store.region))
