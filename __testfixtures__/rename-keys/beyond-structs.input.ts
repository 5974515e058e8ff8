import { pipe, Schema, Struct } from "effect"

const Row = Schema.Struct({ qty: Schema.NumberFromString, ts: Schema.Date, memo: Schema.optional(Schema.String) })
export const Twice = Row.pipe(Schema.rename({ qty: "quantity" }), Schema.rename({ ts: "at", memo: "note" }))
export const PerMember = Schema.rename(Schema.Union(Schema.Struct({ a: Schema.String, b: Schema.Int }), Schema.Struct({ a: Schema.Int, b: Schema.Null })), { a: "x", b: "y" })
export const Defaulted = pipe(Schema.Struct({ n: Schema.optionalWith(Schema.Int, { default: () => 1 }) }), Schema.rename({ n: "count" }))
export const Parsed = Schema.parseJson(Schema.Struct({ n: Schema.Int })).pipe(Schema.rename({ n: "count" }))

const updatedAt = Schema.optional(Schema.Date).pipe(Schema.fromKey("updated_at"))
const OwnerId = Schema.propertySignature(Schema.Int).pipe(Schema.fromKey("owner_id"))
export const Boat = Schema.Struct({ updatedAt, owner: OwnerId, hull: Schema.String })
export class Mooring extends Schema.Class<Mooring>("Mooring")({ changed: updatedAt, owner: OwnerId.annotations({ title: "Owner" }) }) {}
export const Hullless = Schema.Struct({ ...Struct.omit(Boat.fields, "hull"), sunk: Schema.Boolean })
