import { Schema, Struct } from "effect"
import * as SchemaCompat from "../schema-compat"

const Order = Schema.Struct({
  id: SchemaCompat.NumberFromString,
  coupon: Schema.optional(Schema.String),
  due: Schema.optionalKey(Schema.DateFromString)
})
export const OnTheWire = SchemaCompat.required(Schema.toEncoded(Schema.Struct({ n: Schema.optional(SchemaCompat.NumberFromString) })))
export const InMemory = SchemaCompat.required(Order.pipe(Schema.toType))
export const Either = SchemaCompat.required(Schema.Union([Order, Schema.Struct({ gift: Schema.optionalKey(Schema.Boolean) })]))
export const Pair = SchemaCompat.required(Schema.Tuple([Schema.String, Schema.optionalKey(SchemaCompat.NumberFromString)]))

const Renamed = Schema.Struct({
  paidAt: Schema.optionalKey(Schema.DateFromString),
  total: Schema.Int
}).pipe(Schema.encodeKeys({ paidAt: "paid_at" }))
export const Paid = SchemaCompat.required(Renamed)

const patchOf = <A, I>(schema: Schema.Codec<A, I>) => SchemaCompat.partialExact(schema)
const completed = <A, I>(schema: Schema.Codec<A, I>) => SchemaCompat.required(schema)
export const RenamedPatch = patchOf(Renamed)
export const RoundTrip = completed(patchOf(Order))

const Entry = Schema.Struct({ data: SchemaCompat.UnknownOrMissing, label: SchemaCompat.missingAsUndefined(Schema.NullishOr(Schema.String)) })
export const EntryPatch = Entry.mapFields(Struct.map(SchemaCompat.exactOptional))
export const HiddenPatch = patchOf(Entry)
export const LoosePatch = Entry.mapFields(Struct.map(Schema.optional))
export const Borrowed = Schema.Struct({ label: SchemaCompat.exactOptional(Entry.fields.label) })
export const Row = SchemaCompat.partial(Schema.TupleWithRest(Schema.Tuple([Schema.Int]), [Schema.Boolean, Schema.String]))
