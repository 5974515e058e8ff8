import { Config } from "effect"

export const settings = Config.all({
  currency: Config.literal("EUR", "USD")("CURRENCY").pipe(Config.withDefault("EUR")),
  batchSize: Config.integer("BATCH_SIZE").pipe(Config.withDefault(2)),
  blocked: Config.array(Config.string(), "BLOCKED").pipe(Config.withDefault([]))
}).pipe(Config.nested("SHOP"))
