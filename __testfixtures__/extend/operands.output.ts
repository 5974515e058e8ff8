import { Schema, Struct, Tuple } from "effect"
import * as SchemaCompat from "../schema-compat"

const Range = Schema.Struct({ low: Schema.Int, high: Schema.Int }).check(Schema.makeFilter((range) => range.low <= range.high))
const Named = Schema.Struct({ name: Schema.String })
const Keyed = Schema.Struct({ ownerId: Schema.Int }).pipe(Schema.encodeKeys({ ownerId: "owner_id" }))

export const Plain = Named.pipe(Schema.fieldsAssign({ size: Schema.Int }))
export const KeepsLeft = Range.mapFields(Struct.assign(Named.fields), { unsafePreserveChecks: true })
export const KeepsRight = SchemaCompat.extend(Named, Range)
export const Renamed = Keyed.to.pipe(Schema.fieldsAssign(Named.fields), Schema.encodeKeys({ ownerId: "owner_id" }))
export const RenamedAndChecked = SchemaCompat.extend(Keyed, Range)
export const Each = Schema.Union([Schema.TaggedStruct("A", {}), Schema.TaggedStruct("B", {})]).mapMembers(Tuple.map(Schema.fieldsAssign(Named.fields)))
export const Kinded = Named.pipe(SchemaCompat.attachPropertySignature("kind", "named"))
