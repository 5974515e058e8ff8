import { Brand, Config, ConfigProvider, Effect, HashMap, Redacted, Result, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const load = <A>(config: Config.Config<A>, json: object) =>
  Effect.runSync(Effect.option(Effect.provideService(config, ConfigProvider.ConfigProvider, ConfigProvider.fromUnknown(json, { preserveEmptyStrings: true }))))
const loadText = <A>(config: Config.Config<A>, text: string) =>
  Effect.runSync(Effect.option(Effect.provideService(config, ConfigProvider.ConfigProvider, ConfigProvider.fromUnknown({ V: text }, { preserveEmptyStrings: true }))))

type Name = string & Brand.Brand<"Name">
const Name = Brand.nominal<Name>()
const stage = Config.Literals(["dev", "prod"], "V")
const positive = Config.Int("V").pipe(Config.mapEffect((value) => Effect.filterOrFail(Effect.succeed(value), (n) => n > 0, () => new Config.ConfigError(new ConfigProvider.SourceError({ message: "at least one" })))))
const json = Config.mapEffect(Config.String("V"), (text) => Effect.try({ try: () => JSON.parse(text), catch: (cause) => new Config.ConfigError(new ConfigProvider.SourceError({ message: String(cause), cause })) }))
const even = Config.mapEffect(Config.Int("V"), (n) => Effect.fromResult(n % 2 === 0 ? Result.succeed(n) : Result.fail(new Config.ConfigError(new ConfigProvider.SourceError({ message: "odd" }))))
)
const servers = Config.map(Config.schema(Schema.Array(Schema.Struct({
  host: Schema.String,
  port: Schema.Int.check(Schema.isBetween({ minimum: 1, maximum: 65535 }))
})), "servers"), (items) => [...items])

export const observeChecks = () =>
  ["1", "2", "0", "dev"].map((text) => [stage, positive, json, even].map((config: Config.Config<unknown>) => loadText(config, text)))
export const observeLists = () => [
  loadText(Config.map(Config.Array(Schema.Trim, "V"), (items) => [...items]), "a, b"),
  loadText(SchemaCompat.configArray(Config.Int(), "V"), "1, 2"),
  loadText(Config.map(Config.Array(Schema.Trim, "V"), (items) => [...items]), "a, b"),
  load(servers, { servers: [{ host: "a", port: 80 }] }),
  load(Config.map(Config.Record(Schema.String, Schema.Int, "limits").pipe(Config.withDefault({}), Config.map((record) => HashMap.fromIterable(Object.entries(record)))), HashMap.toEntries), { limits: { a: 1 } })
]
export const observeOthers = () => [
  loadText(Config.Int("V").pipe(Config.map(Redacted.make), Config.map(Redacted.value)), "1"),
  loadText(Config.map(Config.all([Config.String("V"), Config.map(Config.succeed(undefined), () => 1)]), ([first, second]) => ((text, n) => text + n)(first, second)), "a"),
  loadText(Config.String("V").pipe(Config.mapEffect((value) => Effect.try({ try: () => Name(value), catch: (cause) => new Config.ConfigError(new ConfigProvider.SourceError({ message: String(cause), cause })) }))), "ada"),
  loadText(Config.orElse(Config.fail(new ConfigProvider.SourceError({ message: "never" })), () => Config.String("V")), "a"),
  Effect.runSync(Effect.map(Effect.flip(Config.String("NOT_SET_ANYWHERE")), (error) => error instanceof Config.ConfigError))
]

const replica = Config.all({ host: Config.String("name"), weight: Config.Int("weight").pipe(Config.withDefault(1)) })

export const observeRecords = () => [
  load(SchemaCompat.configArray(replica, "replicas"), { replicas: [{ name: "a", weight: 2 }, { name: "b" }] }),
  load(SchemaCompat.configArray(Config.Int(), "ports").pipe(Config.withDefault([80])), {})
]
