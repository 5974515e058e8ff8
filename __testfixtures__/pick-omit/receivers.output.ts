import { Schema, Struct } from "effect"
import * as SchemaCompat from "../schema-compat"

const hidden = ["pin"] as const
const Card = Schema.Struct({ owner: Schema.String, pin: Schema.Int })
const Typed: Schema.Codec<{ readonly owner: string; readonly pin: number }> = Card
class Badge extends Schema.Class<Badge>("Badge")(Card.fields) {}
const basket = { pick: (name: string) => name.length }

export const Public = Card.mapFields(Struct.omit(hidden))
export const Owner = SchemaCompat.pick(Typed, ["owner"])
export const Holder = Badge.mapFields(Struct.pick(["owner"]))
export const Pin = SchemaCompat.pluck(Card, "pin")
export const picked = basket.pick("pear")
