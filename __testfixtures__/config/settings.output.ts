import { Config, Effect, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

export const verbose = () => SchemaCompat.configBoolean("VERBOSE")
export const hosts = () => Config.map(Config.Array(Schema.Trim, "SETTINGS_HOSTS"), (items) => [...items]).pipe(Config.withDefault(["none"]))

export const observeDefault = () => Effect.runSync(hosts())
