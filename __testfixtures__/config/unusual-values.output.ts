import { Config, ConfigProvider, Effect } from "effect"
import * as SchemaCompat from "../schema-compat"

const configs: ReadonlyArray<Config.Config<unknown>> = [
  SchemaCompat.configNumber("V"),
  SchemaCompat.configInteger("V"),
  SchemaCompat.configBoolean("V"),
  SchemaCompat.configNonEmptyString("V").pipe(Config.withDefault("default")),
  Config.map(SchemaCompat.configLogLevel("V"), (level) => level === "None" ? "OFF" : level.toUpperCase())
]

export const observeReadings = () =>
  ["", " 2 ", "0x10", "1.5", "y", "on", "off", "warn"].map((V) =>
    configs.map((config) => Effect.runSync(Effect.option(Effect.provideService(config, ConfigProvider.ConfigProvider, ConfigProvider.fromUnknown({ V }, { preserveEmptyStrings: true })))))
  )
