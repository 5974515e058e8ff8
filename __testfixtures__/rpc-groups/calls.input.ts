import { Rpc, RpcClient, RpcGroup, RpcSchema, RpcTest } from "@effect/rpc"
import { Effect, Schema, Stream } from "effect"

class Shop extends RpcGroup.make(
  Rpc.make("Greet", { payload: { name: Schema.String }, success: Schema.String }),
  Rpc.make("cart.Size", { payload: { coupon: Schema.optional(Schema.String) }, success: Schema.Number }),
  Rpc.make("Token", { success: Schema.RedactedFromSelf(Schema.String) }),
  Rpc.make("Track", { payload: { details: Schema.Unknown }, success: Schema.String }),
  Rpc.make("Prices", { success: RpcSchema.Stream({ success: Schema.Int, failure: Schema.Never }) })
) {}

const Handlers = Shop.toLayer({
  Greet: ({ name }, { headers }) => Effect.succeed(`${headers.greeting} ${name}`),
  "cart.Size": (_, { clientId }) => Effect.succeed(clientId * 0 + 2),
  Token: () => Effect.die("unused"),
  Track: (_, options) => Effect.succeed(typeof options.clientId),
  Prices: () => Stream.make(1, 2)
})

const sizeOf = (client: RpcClient.FromGroup<typeof Shop>) => client.cart.Size({})

export const observeCalls = () =>
  Effect.gen(function* () {
    const client = yield* RpcTest.makeClient(Shop)
    const prices = yield* client.Prices(undefined, { asMailbox: true })
    return [
      yield* client.Greet({ name: "Ann" }).pipe(RpcClient.withHeadersEffect(Effect.succeed({ greeting: "Hi" }))),
      yield* client.cart.Size({ coupon: "A" }),
      yield* sizeOf(client),
      yield* client.Track({ details: new Date(0) }),
      typeof prices
    ]
  }).pipe(Effect.scoped, Effect.provide(Handlers), Effect.runPromise)
