import { Chunk, Effect, Either, Schema, Stream } from "effect"
import { Order } from "./order.js"
import { Payments } from "./payments.js"
import { settings } from "./settings.js"

const payAll = (payments: Payments, orders: Iterable<Order>) => Effect.partition(orders, payments.pay)

/** Pays the valid orders in batches, and says of each batch which were paid and which declined. */
export const checkout = (rows: ReadonlyArray<unknown>) =>
  Effect.gen(function* () {
    const { batchSize } = yield* settings
    const payments = yield* Payments
    const batches = yield* Stream.fromIterable(rows).pipe(
      Stream.map((row) => Schema.decodeUnknownEither(Order)(row)),
      Stream.filterMap(Either.getRight),
      Stream.grouped(batchSize),
      Stream.mapEffect((orders) => payAll(payments, orders)),
      Stream.map(([declined, paid]) => ({ paid, declined: declined.map(({ id }) => id) })),
      Stream.runCollect
    )
    yield* Effect.logDebug(`${Chunk.size(batches)} batches`)
    return Chunk.toReadonlyArray(batches)
  })
