import { Config, Effect } from "effect"

export const verbose = () => Config.boolean("VERBOSE")
export const hosts = () => Config.string("SETTINGS_HOSTS").pipe(Config.array, Config.withDefault(["none"]))

export const observeDefault = () => Effect.runSync(hosts())
