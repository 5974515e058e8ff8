import { Schema } from "effect"

const Totals = Schema.Record({ key: Schema.String, value: Schema.Int })

export const Cart = Schema.Struct({ items: Schema.mutable(Schema.Array(Schema.String)) }).pipe(Schema.mutable)
export const Inline = Schema.Record({ key: Schema.String, value: Schema.Int }).pipe(Schema.mutable)
export const Named = Schema.mutable(Totals)

export const observe = () => {
  const cart = Schema.decodeSync(Cart)({ items: [] })
  const [inline, named] = [Schema.decodeSync(Inline)({}), Schema.decodeSync(Named)({})]
  cart.items = ["a"]
  cart.items.push("b")
  inline["a"] = named["a"] = 1
  return [cart, inline, named]
}
