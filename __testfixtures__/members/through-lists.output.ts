import { Schema, Struct } from "effect"
import * as SchemaCompat from "../schema-compat"

const Bus = Schema.Struct({ mode: Schema.Literal("bus"), line: Schema.Int })
const Rail = Schema.Struct({ mode: Schema.Literals(["tram", "metro"]), platform: Schema.Int })
const Leg = Schema.Union([Bus, Rail])
const byName = { bus: Bus, rail: Rail }

const modesOf = (leg: (typeof Leg.members)[number]) => SchemaCompat.literalsOf(leg.fields.mode)

export const observeModes = () => [
  Leg.members.map(({ fields: { mode } }) => SchemaCompat.literalsOf(mode)[0]),
  Object.values(byName).flatMap((leg) => [...SchemaCompat.literalsOf(leg.fields.mode)]),
  Leg.members.map(modesOf),
  [Leg.members[0].fields.mode.literal] as const,
  Leg.members[1].fields.mode.literals
]

const Span = Schema.Struct({ start: Schema.Int, end: Schema.Int }).check(
  Schema.makeFilter(({ start }) => start >= 0),
  Schema.makeFilter(({ start, end }) => start <= end)
)
export const Unordered = SchemaCompat.beforeLastCheck(Span)
export const Unchecked = SchemaCompat.beforeLastCheck(SchemaCompat.beforeLastCheck(Span))
export const Start = Span.mapFields(Struct.omit(["end"]))
export const Longer = Schema.Struct({ ...Span.fields, step: Schema.Int })
export const Short = SchemaCompat.beforeLastCheck(Schema.String.check(Schema.isMaxLength(3), Schema.isMinLength(2)))

export const observePicked = () => Rail.fields.mode.pick(["tram"]).literals
