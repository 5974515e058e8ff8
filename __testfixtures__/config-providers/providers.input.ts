import { Config, ConfigProvider, Effect } from "effect"

const host = Config.nested(Config.string("hostName"), "db")
const load = (provider: ConfigProvider.ConfigProvider, config: Config.Config<unknown> = host) =>
  Effect.runSync(Effect.option(provider.load(config)))

const flat = ConfigProvider.fromMap(
  new Map([
    ["PORT", "80"],
    ["NAME", "api"]
  ])
)
const entries = new Map([["db.hostName", ""], ["list[0]", "a"], ["list[1]", "b"]])

export const observeMaps = () => [
  load(flat, Config.string("NAME")),
  load(ConfigProvider.fromMap(entries)),
  load(ConfigProvider.fromMap(entries), Config.array(Config.string(), "list")),
  load(ConfigProvider.fromMap(new Map([["DB_HOST_NAME", "a"]]), { pathDelim: "_" }).pipe(ConfigProvider.constantCase)),
  load(ConfigProvider.orElse(flat, () => ConfigProvider.fromMap(entries)))
]
export const observePaths = () => [
  load(ConfigProvider.fromJson({ db: { "host-name": "a" } }).pipe(ConfigProvider.kebabCase)),
  load(ConfigProvider.upperCase(ConfigProvider.fromJson({ DB: { HOSTNAME: "b" } }))),
  load(ConfigProvider.fromJson({ _db: { _hostName: "c" } }).pipe(ConfigProvider.mapInputPath((name) => `_${name}`))),
  load(ConfigProvider.fromJson({ app: { db: { hostName: "d" } } }).pipe(ConfigProvider.nested("app")))
]
export const observeEnvironment = () => [
  load(ConfigProvider.fromEnv(), Config.map(Config.string("PATH"), Boolean)),
  load(ConfigProvider.fromEnv({ pathDelim: "A" }), Config.nested(Config.map(Config.string("TH"), Boolean), "P"))
]
