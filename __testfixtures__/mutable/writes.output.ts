import { Schema, Struct } from "effect"
import * as SchemaCompat from "../schema-compat"

const Totals = Schema.Record(Schema.String, Schema.Int)

export const Cart = Schema.Struct({ items: Schema.mutable(Schema.Array(Schema.String)) }).mapFields(Struct.map(Schema.mutableKey))
export const Inline = Schema.Record(Schema.String, Schema.mutableKey(Schema.Int))
export const Named = SchemaCompat.mutable(Totals)

export const observe = () => {
  const cart = Schema.decodeSync(Cart)({ items: [] })
  const [inline, named] = [Schema.decodeSync(Inline)({}), Schema.decodeSync(Named)({})]
  cart.items = ["a"]
  cart.items.push("b")
  inline["a"] = named["a"] = 1
  return [cart, inline, named]
}
