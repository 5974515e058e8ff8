import { Config, ConfigProvider, Effect, Schema } from "effect"

export const hosts = Config.map(Config.Array(Schema.Trim, "HOSTS"), (items) => [...items]).pipe(
  Effect.provideService(ConfigProvider.ConfigProvider, ConfigProvider.fromUnknown({ HOSTS: "a, b" }))
)
