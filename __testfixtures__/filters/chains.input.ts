import { pipe, Schema } from "effect"

const short = Schema.maxLength(4)

export const Slug = Schema.String.pipe(
  Schema.minLength(1),
  Schema.pattern(/^[a-z]+$/),
  Schema.brand("Slug"),
  Schema.annotations({ title: "Slug" })
)
export const Score = pipe(Schema.Number, Schema.int(), Schema.between(0, Infinity))
export const Code = Schema.String.pipe(short)
export const Year = Schema.greaterThan(1900)(Schema.NumberFromString)
export const Stacked = Schema.String
  .pipe(Schema.trimmed(), Schema.brand("Stacked"))
