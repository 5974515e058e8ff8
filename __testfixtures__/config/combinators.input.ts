import { Brand, Config, ConfigError, ConfigProvider, Effect, Either, HashMap, Redacted } from "effect"

const load = <A>(config: Config.Config<A>, json: object) =>
  Effect.runSync(Effect.option(Effect.withConfigProvider(config, ConfigProvider.fromJson(json))))
const loadText = <A>(config: Config.Config<A>, text: string) =>
  Effect.runSync(Effect.option(Effect.withConfigProvider(config, ConfigProvider.fromMap(new Map([["V", text]])))))

type Name = string & Brand.Brand<"Name">
const Name = Brand.nominal<Name>()
const stage = Config.literal("dev", "prod")("V").pipe(Config.withDescription("where it runs"))
const positive = Config.integer("V").pipe(Config.validate({ message: "at least one", validation: (n) => n > 0 }))
const json = Config.mapAttempt(Config.string("V"), (text) => JSON.parse(text))
const even = Config.mapOrFail(Config.integer("V"), (n) =>
  n % 2 === 0 ? Either.right(n) : Either.left(ConfigError.InvalidData([], "odd"))
)
const servers = Config.array(Config.all({ host: Config.string("host"), port: Config.port("port") }), "servers")

export const observeChecks = () =>
  ["1", "2", "0", "dev"].map((text) => [stage, positive, json, even].map((config: Config.Config<unknown>) => loadText(config, text)))
export const observeLists = () => [
  loadText(Config.array(Config.string(), "V"), "a, b"),
  loadText(Config.array(Config.integer(), "V"), "1, 2"),
  loadText(Config.array(Config.string("V")), "a, b"),
  load(servers, { servers: [{ host: "a", port: 80 }] }),
  load(Config.map(Config.hashMap(Config.integer(), "limits"), HashMap.toEntries), { limits: { a: 1 } })
]
export const observeOthers = () => [
  loadText(Config.integer("V").pipe(Config.redacted, Config.map(Redacted.value)), "1"),
  loadText(Config.zipWith(Config.string("V"), Config.sync(() => 1), (text, n) => text + n), "a"),
  loadText(Config.branded("V", Name), "ada"),
  loadText(Config.orElse(Config.fail("never"), () => Config.string("V")), "a"),
  Effect.runSync(Effect.map(Effect.flip(Config.string("NOT_SET_ANYWHERE")), ConfigError.isConfigError))
]

const replica = Config.all({ host: Config.string("name"), weight: Config.integer("weight").pipe(Config.withDefault(1)) })

export const observeRecords = () => [
  load(Config.array(replica, "replicas"), { replicas: [{ name: "a", weight: 2 }, { name: "b" }] }),
  load(Config.array(Config.integer(), "ports").pipe(Config.withDefault([80])), {})
]
