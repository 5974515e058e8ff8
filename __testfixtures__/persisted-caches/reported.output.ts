import { Effect, PrimaryKey, Schema } from "effect"
import { Persistable, PersistedCache } from "effect/persistence"
import * as SchemaCompat from "../schema-compat"

class Rate extends SchemaCompat.TaggedRequest<Rate>()("Rate", {
  payload: { currency: Schema.String },
  success: Schema.Int,
  failure: Schema.String
}) {
  [PrimaryKey.symbol]() {
    return this.currency
  }
  get [Persistable.symbol]() {
    return { success: Rate.success, error: Rate.failure }
  }
}

const options = { storeId: "rates", lookup: (_: Rate) => Effect.succeed(1), timeToLive: (_: Rate, _exit: unknown) => 1000 }

export const written = PersistedCache.make<Rate, never>(
  options.lookup,
  {
    storeId: "rates",
    timeToLive: (exit, key) => options.timeToLive(key, exit),
    inMemoryCapacity: 64
  }
)
// TODO(schema-codemod): @effect/experimental/PersistedCache.make: Write `PersistedCache.make(lookup, { storeId, timeToLive: (exit, key) => ... })`.
export const named = PersistedCache.make<Rate, never>(options)
