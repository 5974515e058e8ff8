import { Context, Effect, Layer, Schedule } from "effect"
import { Ledger } from "./ledger.js"
import { Declined, type Order } from "./order.js"
import { settings } from "./settings.js"

export class Gateway extends Context.Tag("shop/Gateway")<
  Gateway,
  { readonly charge: (order: Order) => Effect.Effect<void, Declined> }
>() {
  static readonly Live = Layer.succeed(this, { charge: () => Effect.void })
}

export class Payments extends Effect.Service<Payments>()("shop/Payments", {
  effect: Effect.gen(function* () {
    const { blocked, currency } = yield* settings
    const gateway = yield* Gateway
    const ledger = yield* Ledger

    const pay = Effect.fn("Payments.pay")(function* (order: Order) {
      if (blocked.some((name) => name === order.customer)) return yield* new Declined({ id: order.id })
      yield* gateway.charge(order).pipe(Effect.retry(Schedule.intersect(Schedule.spaced("1 second"), Schedule.recurs(2))))
      yield* ledger.record(`${order.customer} ${order.cents} ${currency}`)
      return order.id
    })

    return { pay }
  }),
  dependencies: [Ledger.Default, Gateway.Live]
}) {}
