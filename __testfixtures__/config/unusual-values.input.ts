import { Config, ConfigProvider, Effect } from "effect"

const configs: ReadonlyArray<Config.Config<unknown>> = [
  Config.number("V"),
  Config.integer("V"),
  Config.boolean("V"),
  Config.nonEmptyString("V").pipe(Config.withDefault("default")),
  Config.map(Config.logLevel("V"), (level) => level.label)
]

export const observeReadings = () =>
  ["", " 2 ", "0x10", "1.5", "y", "on", "off", "warn"].map((V) =>
    configs.map((config) => Effect.runSync(Effect.option(Effect.withConfigProvider(config, ConfigProvider.fromJson({ V })))))
  )
