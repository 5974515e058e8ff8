import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const short = <Self extends Schema.Top & { readonly Type: string }>(self: Self) => self.check(Schema.isMaxLength(4))

export const Slug = Schema.String
  .check(Schema.isMinLength(1), Schema.isPattern(/^[a-z]+$/))
  .pipe(Schema.brand("Slug"))
  .annotate({ title: "Slug" })
export const Score = Schema.Number.check(Schema.isInt(), Schema.isGreaterThanOrEqualTo(0))
export const Code = Schema.String.pipe(short)
export const Year = SchemaCompat.NumberFromString.check(Schema.isGreaterThan(1900))
export const Stacked = Schema.String
  .check(Schema.isTrimmed())
  .pipe(Schema.brand("Stacked"))
