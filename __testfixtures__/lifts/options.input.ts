import { Array as Arr, Effect, Either, HashMap, identity, Option, ParseResult, pipe } from "effect"

const prices = HashMap.make(["tea", 4])
const price = (sku: string) => HashMap.get(prices, sku)
const parse = (text: string) => (text === "" ? Either.left("empty") : Either.right(text.length))
const cart = { first: Option.some("tea"), none: Option.none<string>() }
const outcome = (n: number) => ParseResult.succeed(n)
const cached = Effect.succeed(price("gin"))

interface Shop {
  readonly find: (sku: string) => Effect.Effect<string, unknown>
}
const shop: Shop = { find: (sku) => Option.fromNullable(["tea"].find((each) => each === sku)) }

const total = (sku: string) =>
  Effect.gen(function* () {
    const each = yield* price(sku)
    const name = yield* cart.first
    const size = yield* parse(name)
    const again = yield* yield* Effect.succeed(price(name))
    const found = yield* sku === "" ? Effect.succeed("none") : Option.some(sku)
    return [each, size, again, found]
  })

const adapted = Effect.gen(function* (_) {
  return [yield* _(price("tea")), yield* _(cart.none, Effect.orElseSucceed(() => "nothing"))]
})

const run = <A, E>(effect: Effect.Effect<A, E>) => Effect.runSync(Effect.option(effect))
const first = cart.first

export const observeYielded = () => [run(total("tea")), run(total("gin")), run(adapted), run(shop.find("tea"))]
export const observeCallbacks = () => [
  run(Effect.succeed("tea").pipe(Effect.flatMap(price))),
  run(Effect.flatMap(Effect.succeed([1, 2]), (items) => Arr.last(items))),
  run(Effect.forEach(["tea"], price)),
  run(Effect.zipRight(Effect.void, price("tea")))
]
export const observePiped = () => [
  run(price("gin").pipe(Effect.mapError(() => "unknown"))),
  run(pipe([3], Arr.head, Effect.map(String))),
  run(pipe(cart.first, Option.map((sku) => sku.length), Effect.map(String)))
]
export const observePointFree = () => [
  run(cached.pipe(Effect.flatMap(identity))),
  run(Effect.succeed(price("tea")).pipe(Effect.andThen(Option.map((each) => each * 2)))),
  run(Effect.gen(function* () { return yield* outcome(1) }))
]
export const observeFlattened = () => [run(Effect.flatten(cached)), run(cached.pipe(Effect.flatten))]
export const observeAll = () => [
  run(Effect.all([price("tea"), Effect.succeed(1)])),
  run(Effect.all({ first })),
  run(Effect.all(["tea", "gin"].map(price)))
]
