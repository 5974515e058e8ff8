import { PersistedCache } from "@effect/experimental"
import { Effect, PrimaryKey, Schema } from "effect"

class Rate extends Schema.TaggedRequest<Rate>()("Rate", {
  payload: { currency: Schema.String },
  success: Schema.Int,
  failure: Schema.String
}) {
  [PrimaryKey.symbol]() {
    return this.currency
  }
}

const options = { storeId: "rates", lookup: (_: Rate) => Effect.succeed(1), timeToLive: (_: Rate, _exit: unknown) => 1000 }

export const written = PersistedCache.make<Rate, never>({
  storeId: "rates",
  lookup: options.lookup,
  timeToLive: options.timeToLive
})
export const named = PersistedCache.make<Rate, never>(options)
