import { Schema } from "effect"

export const Dice = Schema.Int.annotations({
  title: "Dice",
  arbitrary: () => (fc) => fc.integer({ min: 1, max: 6 })
})
export const Name = Schema.String.annotations({ message: (issue) => `got ${issue._tag}` })
export const Blob = Schema.Unknown.annotations({ jsonSchema: { type: "object" } })

export const Vowel = Schema.String.annotations({
  arbitrary: () => (fc) =>
    // No "y".
    fc.constantFrom("a", "e"),
  title: "Vowel"
})

const Nick = Schema.String.annotations({ message: () => "text, please" })
export const Profile = Schema.Struct({ a: Schema.optional(Nick), b: Schema.optionalWith(Nick, { exact: true }) })
export const Id = Schema.Union(Nick, Schema.Number)

const Key = Schema.TemplateLiteral("k-", Schema.String).annotations({ message: () => "a key" })
export const table = () => Schema.Record({ key: Key, value: Schema.Int })
export const Order = Schema.Struct({
  id: Schema.propertySignature(Schema.Int).pipe(Schema.fromKey("order_id")),
  due: Schema.Date
})
export const check = Schema.decodeUnknownEither(Order, { errors: "all" })

const text = (annotations: Schema.Annotations.Filter<string>) => Schema.String.pipe(Schema.minLength(1, annotations))
const blank = { message: () => "blank" }
export const Title = text(blank)

const StrictQuery = Schema.Struct({ page: Schema.NumberFromString }).annotations({ parseOptions: { onExcessProperty: "error" } })
export const QueryText = Schema.encodedSchema(StrictQuery)
