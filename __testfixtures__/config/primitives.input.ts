import { Config, Effect } from "effect"

export const host = Effect.runSync(Config.withDefault(Config.string("NO_SUCH_HOST"), "localhost"))
