import { Effect, Random, Schema as S, SchemaGetter as G } from "effect"

class Point {
  x = 1
}
enum Color {
  Red = "red",
  Blue = "blue"
}
const key = Symbol("key")

export class User extends S.Class<User>("User")({
  name: S.String.check(S.isPattern(/^[a-z]+$/), S.isMinLength(20)),
  born: S.DateFromString,
  color: S.Enum(Color),
  nick: S.OptionFromNullOr(S.String)
}) {}
export class Missing extends S.TaggedError<Missing>()("Missing", { id: S.Int }) {}
export const Tree = S.Struct({ label: S.String, children: S.Array(S.suspend((): S.Codec<any> => Tree)) })
export const Expression = S.Union([S.Struct({ not: S.suspend((): S.Codec<any> => Expression) }), S.Boolean])
export const Users = S.toType(S.Array(User))
export const Points = S.instanceOf(Point)
export const Upload = S.Tuple([S.instanceOf(File), S.instanceOf(FormData), S.instanceOf(URLSearchParams)])
export const Key = S.UniqueSymbol(key)
export const Options = S.Option(S.Chunk(S.BigInt))
export const Results = S.Result(S.Duration, S.String)
export const Maps = S.HashMap(S.String, S.HashSet(S.Int))
export const Natives = S.ReadonlyMap(S.URL, S.ReadonlySet(S.Uint8Array))
export const Times = S.Tuple([S.DateTimeUtc, S.DateTimeZoned, S.TimeZone])
export const Money = S.Redacted(S.BigDecimal)
export const Json = S.fromJsonString(S.Struct({ id: S.TemplateLiteral(["id-", S.Literals(["a", "b"])]) }))
let count = 0
const startedAt = Date.now()
const orElse = <A>(schema: S.Codec<A>, value: () => A) =>
  schema.pipe(S.withDecodingDefaultType(Effect.sync(value)), S.withConstructorDefault(Effect.sync(value)))
export const Fresh = S.Struct({ at: orElse(S.Date, () => new Date()), id: orElse(S.String, () => crypto.randomUUID()) })
export class Lucky extends S.Class<Lucky>("Lucky")({
  started: orElse(S.Number, () => startedAt),
  uptime: orElse(S.Number, () => performance.now()),
  counted: orElse(S.Int, () => count++),
  drawn: orElse(S.Int, () => Effect.runSync(Random.nextIntBetween(0, 1))),
  rare: orElse(S.Boolean, () => Math.random() < 0.01),
  few: orElse(S.Int, () => Math.floor(Math.random() * 3))
}) {}
export const Worded = S.Struct({
  age: S.Int.check(S.isGreaterThan(0, { message: "Too young" })).annotate({ description: "In years" })
}).annotate({ identifier: "Worded" })
export const Later = S.Int.pipe(
  S.decode({ decode: G.checkEffect((n) => Effect.promise(async () => n > 0)), encode: G.passthrough() })
)
export default S.Record(S.String, S.TupleWithRest(S.Tuple([S.String]), [S.Int, S.Boolean]))
