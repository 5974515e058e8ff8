import { Schema } from "effect"

export const UserId = Schema.String.check(Schema.isMinLength(3)).pipe(Schema.brand("UserId"))
export type UserId = typeof UserId.Type

export const AdminId = UserId.pipe(Schema.brand("AdminId"))
export type AdminId = typeof AdminId.Type

export const Port = Schema.FiniteFromString.pipe(
  Schema.brand("Port"),
  Schema.check(Schema.isLessThan(65536)) // the top of the range
)
export type Port = typeof Port.Type

export const Size = Schema.Struct({ width: Schema.Number }).pipe(Schema.brand("Size"))
export type Size = typeof Size.Type

export class User extends Schema.Class<User>("User")({
  id: UserId,
  nick: Schema.optionalKey(Schema.String.pipe(Schema.brand("Nick"))),
  friends: Schema.Array(UserId.check(Schema.isMaxLength(9))),
  scores: Schema.Record(UserId, Schema.Number)
}) {}
