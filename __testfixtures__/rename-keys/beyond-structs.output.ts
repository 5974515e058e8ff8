import { Effect, Schema, Struct } from "effect"
import * as SchemaCompat from "../schema-compat"

const Row = Schema.Struct({ qty: SchemaCompat.NumberFromString, ts: Schema.DateFromString, memo: Schema.optional(Schema.String) })
export const Twice = SchemaCompat.rename(Row.mapFields(Struct.renameKeys({ qty: "quantity" })).pipe(Schema.encodeKeys({ quantity: "qty" })), { ts: "at", memo: "note" })
export const PerMember = SchemaCompat.rename(Schema.Union([Schema.Struct({ a: Schema.String, b: Schema.Int }), Schema.Struct({ a: Schema.Int, b: Schema.Null })]), { a: "x", b: "y" })
export const Defaulted = Schema.Struct({ n: Schema.Int.pipe(Schema.withDecodingDefaultType(Effect.succeed(1)), Schema.withConstructorDefault(Effect.succeed(1))) }).mapFields(Struct.renameKeys({ n: "count" })).pipe(Schema.encodeKeys({ count: "n" }))
export const Parsed = SchemaCompat.rename(Schema.fromJsonString(Schema.Struct({ n: Schema.Int })), { n: "count" })

const updatedAt = Schema.optional(Schema.DateFromString)
const OwnerId = Schema.Int
export const Boat = Schema.Struct({ updatedAt, owner: OwnerId, hull: Schema.String }).pipe(Schema.encodeKeys({
  updatedAt: "updated_at",
  owner: "owner_id"
}))
export class Mooring extends Schema.Class<Mooring>("Mooring")(SchemaCompat.renamedFields({ changed: updatedAt, owner: OwnerId.annotateKey({ title: "Owner" }) }, { changed: "updated_at", owner: "owner_id" })) {}
export const Hullless = Schema.Struct({ ...Struct.omit(Boat.to.fields, ["hull"]), sunk: Schema.Boolean }).pipe(Schema.encodeKeys({
  updatedAt: "updated_at",
  owner: "owner_id"
}))
