import { Schema } from "effect"

const CREATED = "created_at"
const stamps = { createdAt: Schema.propertySignature(Schema.Date).pipe(Schema.fromKey(CREATED)) }

export const Row = Schema.Struct({ ...stamps, id: Schema.Int, meta: Schema.Unknown })
export const Wider = Schema.Struct({ ...Row.fields, name: Schema.String })
export const Narrower = Row.omit("id")
export const Patch = Schema.partial(Row.pick("createdAt"))
export const Relabelled = Schema.Struct({ id: Schema.Int }).pipe(Schema.rename({ id: "key" }))
export class Stamp extends Schema.Class<Stamp>("Stamp")(stamps) {}
export class Entity extends Schema.Class<Entity>("Entity")(Row) {}

export const wire: Schema.Struct.Encoded<typeof stamps> = { created_at: "2020-01-01" }
export const stamp: typeof Stamp.Encoded = wire
