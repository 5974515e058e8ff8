import { Order, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

export const Query = Schema.Struct({
  id: Schema.String.check(Schema.isGUID()),
  debug: Schema.Literals(["true", "false"]).transform([true, false]),
  limit: SchemaCompat.NumberFromString.pipe(SchemaCompat.clamp(Order.Number, 1, 50)),
  tags: SchemaCompat.split(","),
  first: SchemaCompat.head(Schema.Array(Schema.Number.check(Schema.isGreaterThan(0))))
})
export const id: typeof Schema.String = Query.fields.id
