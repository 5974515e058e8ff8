import { Schema } from "effect"

const Bus = Schema.Struct({ mode: Schema.Literal("bus"), line: Schema.Int })
const Rail = Schema.Struct({ mode: Schema.Literal("tram", "metro"), platform: Schema.Int })
const Leg = Schema.Union(Bus, Rail)
const byName = { bus: Bus, rail: Rail }

const modesOf = (leg: (typeof Leg.members)[number]) => leg.fields.mode.literals

export const observeModes = () => [
  Leg.members.map(({ fields: { mode } }) => mode.literals[0]),
  Object.values(byName).flatMap((leg) => [...leg.fields.mode.literals]),
  Leg.members.map(modesOf),
  Leg.members[0].fields.mode.literals,
  Leg.members[1].fields.mode.literals
]

const Span = Schema.Struct({ start: Schema.Int, end: Schema.Int }).pipe(
  Schema.filter(({ start }) => start >= 0),
  Schema.filter(({ start, end }) => start <= end)
)
export const Unordered = Span.from
export const Unchecked = Span.from.from
export const Start = Span.from.from.omit("end")
export const Longer = Schema.Struct({ ...Span.from.from.fields, step: Schema.Int })
export const Short = Schema.String.pipe(Schema.maxLength(3), Schema.minLength(2)).from

export const observePicked = () => Rail.fields.mode.pipe(Schema.pickLiteral("tram")).literals
