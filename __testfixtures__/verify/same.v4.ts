import { Effect, Schema as S, SchemaGetter as G } from "effect"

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
export const Fresh = S.Struct({
  at: S.Date.pipe(S.withDecodingDefaultType(Effect.sync(() => new Date()))),
  id: S.String.pipe(S.withDecodingDefaultType(Effect.sync(() => crypto.randomUUID())))
})
export const Later = S.Int.pipe(
  S.decode({ decode: G.checkEffect((n) => Effect.promise(async () => n > 0)), encode: G.passthrough() })
)
export default S.Record(S.String, S.TupleWithRest(S.Tuple([S.String]), [S.Int, S.Boolean]))
