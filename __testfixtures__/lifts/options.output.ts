import { Array as Arr, Effect, HashMap, Option, pipe, Result } from "effect"

const prices = HashMap.make(["tea", 4])
const price = (sku: string) => HashMap.get(prices, sku)
const parse = (text: string) => (text === "" ? Result.fail("empty") : Result.succeed(text.length))
const cart = { first: Option.some("tea"), none: Option.none<string>() }
const outcome = (n: number) => Effect.succeed(n)
const cached = Effect.succeed(price("gin"))

interface Shop {
  readonly find: (sku: string) => Effect.Effect<string, unknown>
}
const shop: Shop = { find: (sku) => Effect.fromNullishOr(["tea"].find((each) => each === sku)) }

const total = (sku: string) =>
  Effect.gen(function* () {
    const each = yield* Effect.fromOption(price(sku))
    const name = yield* Effect.fromOption(cart.first)
    const size = yield* Effect.fromResult(parse(name))
    const again = yield* Effect.fromOption(yield* Effect.succeed(price(name)))
    const found = yield* sku === "" ? Effect.succeed("none") : Effect.succeed(sku)
    return [each, size, again, found]
  })

const adapted = Effect.gen(function* () {
  return [yield* Effect.fromOption(price("tea")), yield* pipe(Effect.fromOption(cart.none), Effect.orElseSucceed(() => "nothing"))]
})

const run = <A, E>(effect: Effect.Effect<A, E>) => Effect.runSync(Effect.option(effect))
const first = cart.first

export const observeYielded = () => [run(total("tea")), run(total("gin")), run(adapted), run(shop.find("tea"))]
export const observeCallbacks = () => [
  run(Effect.succeed("tea").pipe(Effect.flatMap((input) => Effect.fromOption(price(input))))),
  run(Effect.flatMap(Effect.succeed([1, 2]), (items) => Effect.fromOption(Arr.last(items)))),
  run(Effect.forEach(["tea"], (input) => Effect.fromOption(price(input)))),
  run(Effect.andThen(Effect.void, Effect.fromOption(price("tea"))))
]
export const observePiped = () => [
  run(Effect.fromOption(price("gin")).pipe(Effect.mapError(() => "unknown"))),
  run(pipe([3], Arr.head, Effect.fromOption, Effect.map(String))),
  run(pipe(cart.first, Option.map((sku) => sku.length), Effect.fromOption, Effect.map(String)))
]
export const observePointFree = () => [
  run(cached.pipe(Effect.flatMap(Effect.fromOption))),
  run(Effect.succeed(price("tea")).pipe(Effect.andThen((input) => Effect.fromOption(pipe(input, Option.map((each) => each * 2)))))),
  run(Effect.gen(function* () { return yield* outcome(1) }))
]
export const observeFlattened = () => [run(Effect.flatMap(cached, Effect.fromOption)), run(cached.pipe(Effect.flatMap(Effect.fromOption)))]
export const observeAll = () => [
  run(Effect.all([Effect.fromOption(price("tea")), Effect.succeed(1)])),
  run(Effect.all({ first: Effect.fromOption(first) })),
  run(Effect.all(["tea", "gin"].map(price).map((item) => Effect.fromOption(item))))
]
