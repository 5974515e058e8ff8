import { Schema } from "effect"
import * as SchemaCompat from "./schema-compat.js"

export const UserId = Schema.String.check(Schema.isMinLength(3)).pipe(SchemaCompat.asNewtype("UserId"))
export type UserId = typeof UserId.Type

export const AdminId = UserId.pipe(SchemaCompat.asNewtype("AdminId"))
export type AdminId = typeof AdminId.Type

export const Port = Schema.FiniteFromString.pipe(
  Schema.check(Schema.isLessThan(65536)), // the top of the range
  SchemaCompat.asNewtype("Port")
)
export type Port = typeof Port.Type

export const Size = Schema.Struct({ width: Schema.Number }).pipe(SchemaCompat.asNewtype("Size"))
export type Size = typeof Size.Type

export class User extends Schema.Class<User>("User")({
  id: UserId,
  nick: Schema.optionalKey(Schema.String.pipe(SchemaCompat.asNewtype("Nick"))),
  friends: Schema.Array(UserId.check(Schema.isMaxLength(9))),
  scores: Schema.Record(SchemaCompat.keySchema(UserId), Schema.Number)
}) {}
