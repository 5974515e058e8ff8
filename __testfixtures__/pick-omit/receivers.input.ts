import { Schema } from "effect"

const hidden = ["pin"] as const
const Card = Schema.Struct({ owner: Schema.String, pin: Schema.Int })
const Typed: Schema.Schema<{ readonly owner: string; readonly pin: number }> = Card
class Badge extends Schema.Class<Badge>("Badge")(Card.fields) {}
const basket = { pick: (name: string) => name.length }

export const Public = Card.omit(...hidden)
export const Owner = Typed.pipe(Schema.pick("owner"))
export const Holder = Badge.pipe(Schema.pick("owner"))
export const Pin = Schema.pluck(Card, "pin")
export const picked = basket.pick("pear")
