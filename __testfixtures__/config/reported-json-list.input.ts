import { Config, ConfigProvider, Effect } from "effect"

export const hosts = Config.array(Config.string(), "HOSTS").pipe(
  Effect.withConfigProvider(ConfigProvider.fromJson({ HOSTS: "a, b" }))
)
