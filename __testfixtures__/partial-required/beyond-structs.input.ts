import { Schema } from "effect"

const Order = Schema.Struct({
  id: Schema.NumberFromString,
  coupon: Schema.optional(Schema.String),
  due: Schema.optionalWith(Schema.Date, { exact: true })
})
export const OnTheWire = Schema.required(Schema.encodedSchema(Schema.Struct({ n: Schema.optional(Schema.NumberFromString) })))
export const InMemory = Order.pipe(Schema.typeSchema, Schema.required)
export const Either = Schema.required(Schema.Union(Order, Schema.Struct({ gift: Schema.optionalWith(Schema.Boolean, { exact: true }) })))
export const Pair = Schema.required(Schema.Tuple(Schema.String, Schema.optionalElement(Schema.NumberFromString)))

const Renamed = Schema.Struct({
  paidAt: Schema.optionalWith(Schema.Date, { exact: true }).pipe(Schema.fromKey("paid_at")),
  total: Schema.Int
})
export const Paid = Schema.required(Renamed)

const patchOf = <A, I>(schema: Schema.Schema<A, I>) => Schema.partialWith(schema, { exact: true })
const completed = <A, I>(schema: Schema.Schema<A, I>) => Schema.required(schema)
export const RenamedPatch = patchOf(Renamed)
export const RoundTrip = completed(patchOf(Order))

const Entry = Schema.Struct({ data: Schema.Unknown, label: Schema.NullishOr(Schema.String) })
export const EntryPatch = Schema.partialWith(Entry, { exact: true })
export const HiddenPatch = patchOf(Entry)
export const LoosePatch = Schema.partial(Entry)
export const Borrowed = Schema.Struct({ label: Schema.optionalWith(Entry.fields.label, { exact: true }) })
export const Row = Schema.partial(Schema.Tuple([Schema.Int], Schema.Boolean, Schema.String))
