import { Schema } from "effect"
import * as SchemaCompat from "./schema-compat.js"

export const Booking = Schema.Struct({
  guests: SchemaCompat.NumberFromString,
  arrival: Schema.DateFromString,
  createdAt: Schema.Date,
  room: SchemaCompat.optionalNullable(Schema.Literals(["single", "double"]))
})
