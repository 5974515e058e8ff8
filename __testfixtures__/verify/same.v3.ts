import { Effect, Random, Schema as S } from "effect"

class Point {
  x = 1
}
enum Color {
  Red = "red",
  Blue = "blue"
}
const key = Symbol("key")

export class User extends S.Class<User>("User")({
  name: S.String.pipe(S.pattern(/^[a-z]+$/), S.minLength(20)),
  born: S.Date,
  color: S.Enums(Color),
  nick: S.OptionFromNullOr(S.String)
}) {}
export class Missing extends S.TaggedError<Missing>()("Missing", { id: S.Int }) {}
export const Tree = S.Struct({ label: S.String, children: S.Array(S.suspend((): S.Schema<any> => Tree)) })
export const Expression = S.Union(S.Struct({ not: S.suspend((): S.Schema<any> => Expression) }), S.Boolean)
export const Users = S.typeSchema(S.Array(User))
export const Points = S.instanceOf(Point)
export const Upload = S.Tuple(S.instanceOf(File), S.instanceOf(FormData), S.instanceOf(URLSearchParams))
export const Key = S.UniqueSymbolFromSelf(key)
export const Options = S.OptionFromSelf(S.ChunkFromSelf(S.BigIntFromSelf))
export const Results = S.EitherFromSelf({ left: S.String, right: S.DurationFromSelf })
export const Maps = S.HashMapFromSelf({ key: S.String, value: S.HashSetFromSelf(S.Int) })
export const Natives = S.ReadonlyMapFromSelf({ key: S.URLFromSelf, value: S.ReadonlySetFromSelf(S.Uint8ArrayFromSelf) })
export const Times = S.Tuple(S.DateTimeUtcFromSelf, S.DateTimeZonedFromSelf, S.TimeZoneFromSelf)
export const Money = S.RedactedFromSelf(S.BigDecimalFromSelf)
export const Json = S.parseJson(S.Struct({ id: S.TemplateLiteral("id-", S.Literal("a", "b")) }))
export const Fresh = S.Struct({
  at: S.optionalWith(S.ValidDateFromSelf, { default: () => new Date() }),
  id: S.optionalWith(S.String, { default: () => crypto.randomUUID() })
})
let count = 0
const startedAt = Date.now()
export class Lucky extends S.Class<Lucky>("Lucky")({
  few: S.optionalWith(S.Int, { default: () => Math.floor(Math.random() * 3) }),
  rare: S.optionalWith(S.Boolean, { default: () => Math.random() < 0.01 }),
  drawn: S.optionalWith(S.Int, { default: () => Effect.runSync(Random.nextIntBetween(0, 2)) }),
  counted: S.optionalWith(S.Int, { default: () => count++ }),
  uptime: S.optionalWith(S.Number, { default: () => performance.now() }),
  started: S.optionalWith(S.Number, { default: () => startedAt })
}) {}
export const Worded = S.Struct({
  age: S.Int.pipe(S.positive({ message: () => "Too young" })).annotations({ description: "In years" })
}).annotations({ identifier: "Worded" })
export const Later = S.Int.pipe(S.filterEffect((n) => Effect.promise(async () => n > 0)))
export default S.Record({ key: S.String, value: S.Tuple([S.String], S.Int, S.Boolean) })
