import { Option, Schema, SchemaGetter } from "effect"
import * as SchemaCompat from "../schema-compat"

const Count = SchemaCompat.NumberFromString.check(Schema.isInt())
const Few = Schema.Number.check(Schema.isLessThan(9)).pipe(SchemaCompat.rejectNaN)

export const Bounded = SchemaCompat.NumberFromString.check(Schema.isLessThan(9)).pipe(
  SchemaCompat.rejectNaN,
  SchemaCompat.ownMessage(({ actual }) => `${actual}`)
)
export const Whole = Count.check(Schema.isLessThan(9))
export const Ranged = SchemaCompat.NumberFromString.check(Schema.isLessThan(9), Schema.isGreaterThan(0))
export const Open = SchemaCompat.NumberFromString.check(Schema.isLessThanOrEqualTo(9)).pipe(SchemaCompat.rejectNaN)
export const Composed = SchemaCompat.NumberFromString.pipe(Schema.decodeTo(Few))
export const Parsed = Schema.String.pipe(Schema.decodeTo(Schema.Number.check(Schema.isLessThanOrEqualTo(0)).pipe(SchemaCompat.rejectNaN), {
  decode: SchemaGetter.transform((text) => parseFloat(text)),
  encode: SchemaGetter.transform(String)
}))
export const Plain = Few

export const observe = () =>
  [Bounded, Whole, Ranged, Open, Composed, Parsed].map((schema: Schema.Codec<number, string>) =>
    ["NaN", "0", "1", "10"].map((text) => Option.isSome(Schema.decodeOption(schema)(text)))
  )
