import { type Config, ConfigProvider, Effect } from "effect"
import { hosts, verbose } from "./settings"

const read = <A>(config: Config.Config<A>, name: string, text: string) =>
  config.pipe(Effect.withConfigProvider(ConfigProvider.fromMap(new Map([[name, text]]))), Effect.option, Effect.runSync)

export const observeShortAnswer = () => [read(verbose(), "VERBOSE", "y"), read(verbose(), "VERBOSE", "yes")]
export const observeList = () => read(hosts(), "SETTINGS_HOSTS", "a, b")
