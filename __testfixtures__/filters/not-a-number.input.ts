import { Option, Schema } from "effect"

const Count = Schema.NumberFromString.pipe(Schema.int())
const Few = Schema.Number.pipe(Schema.lessThan(9))

export const Bounded = Schema.NumberFromString.pipe(Schema.lessThan(9, { message: ({ actual }) => `${actual}` }))
export const Whole = Count.pipe(Schema.lessThan(9))
export const Ranged = Schema.NumberFromString.pipe(Schema.lessThan(9), Schema.positive())
export const Open = Schema.NumberFromString.pipe(Schema.between(-Infinity, 9))
export const Composed = Schema.compose(Schema.NumberFromString, Few)
export const Parsed = Schema.transform(Schema.String, Schema.NonPositive, { decode: (text) => parseFloat(text), encode: String })
export const Plain = Few

export const observe = () =>
  [Bounded, Whole, Ranged, Open, Composed, Parsed].map((schema: Schema.Schema<number, string>) =>
    ["NaN", "0", "1", "10"].map((text) => Option.isSome(Schema.decodeOption(schema)(text)))
  )
