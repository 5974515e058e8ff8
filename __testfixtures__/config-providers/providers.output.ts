import { Config, ConfigProvider, Effect, String as EffectString } from "effect"
import * as SchemaCompat from "../schema-compat"

const host = Config.nested(Config.String("hostName"), "db")
const load = (provider: ConfigProvider.ConfigProvider, config: Config.Config<unknown> = host) =>
  Effect.runSync(Effect.option(config.parse(provider)))

const flat = ConfigProvider.fromUnknown({
  PORT: "80",
  NAME: "api"
})
const entries = new Map([["db.hostName", ""], ["list[0]", "a"], ["list[1]", "b"]])

export const observeMaps = () => [
  load(flat, Config.String("NAME")),
  load(SchemaCompat.configProviderFromMap(entries)),
  load(SchemaCompat.configProviderFromMap(entries), SchemaCompat.configArray(Config.String(), "list")),
  load(ConfigProvider.fromEnvRecord(Object.fromEntries([["DB_HOST_NAME", "a"]]), { preserveEmptyStrings: true }).pipe(ConfigProvider.constantCase)),
  load(ConfigProvider.orElse(flat, SchemaCompat.configProviderFromMap(entries)))
]
export const observePaths = () => [
  load(ConfigProvider.fromUnknown({ db: { "host-name": "a" } }).pipe(ConfigProvider.mapInput((path) => path.map((part) => (typeof part === "string" ? EffectString.configCase(part).toLowerCase().replace(/_/g, "-") : part))))),
  load(ConfigProvider.mapInput(ConfigProvider.fromUnknown({ DB: { HOSTNAME: "b" } }), (path) => path.map((part) => (typeof part === "string" ? part.toUpperCase() : part)))),
  load(ConfigProvider.fromUnknown({ _db: { _hostName: "c" } }).pipe(ConfigProvider.mapInput((path) => path.map((name) => (typeof name === "string" ? `_${name}` : name))))),
  load(ConfigProvider.fromUnknown({ app: { db: { hostName: "d" } } }).pipe(ConfigProvider.nested("app")))
]
export const observeEnvironment = () => [
  load(ConfigProvider.fromEnv({ preserveEmptyStrings: true }), Config.map(Config.String("PATH"), Boolean)),
  load(SchemaCompat.configProviderFromEnv({ pathDelim: "A" }), Config.nested(Config.map(Config.String("TH"), Boolean), "P"))
]
