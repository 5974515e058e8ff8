import { Config, Effect } from "effect"

export const host = Effect.runSync(Config.withDefault(Config.String("NO_SUCH_HOST"), "localhost"))
