import { Schema, Struct } from "effect"
import * as SchemaCompat from "../schema-compat"

const CREATED = "created_at"
const stamps = { createdAt: Schema.DateFromString }

export const Row = Schema.Struct({ ...stamps, id: Schema.Int, meta: SchemaCompat.UnknownOrMissing }).pipe(Schema.encodeKeys({ createdAt: CREATED }))
export const Wider = Schema.Struct({ ...Row.to.fields, name: Schema.String }).pipe(Schema.encodeKeys({ createdAt: CREATED }))
export const Narrower = Row.to.mapFields(Struct.omit(["id"])).pipe(Schema.encodeKeys({ createdAt: CREATED }))
export const Patch = Row.to.mapFields(Struct.pick(["createdAt"])).pipe(Schema.encodeKeys({ createdAt: CREATED })).to.mapFields(Struct.map(Schema.optional)).pipe(Schema.encodeKeys({ createdAt: CREATED }))
export const Relabelled = Schema.Struct({ id: Schema.Int }).mapFields(Struct.renameKeys({ id: "key" })).pipe(Schema.encodeKeys({ key: "id" }))
export class Stamp extends Schema.Class<Stamp>("Stamp")(SchemaCompat.renamedFields(stamps, { createdAt: CREATED })) {}
export class Entity extends SchemaCompat.renamedClass(Schema.Class<Entity>("Entity")(Row.to), { createdAt: CREATED }) {}

export const wire: SchemaCompat.EncodedWithKeys<typeof stamps, { createdAt: "created_at" }> = { created_at: "2020-01-01" }
export const stamp: typeof Stamp.Encoded = wire
