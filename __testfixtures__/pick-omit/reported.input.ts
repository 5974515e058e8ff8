import { Schema } from "effect"

const Event = Schema.Union(Schema.Struct({ kind: Schema.Literal("a") }), Schema.Struct({ kind: Schema.Literal("b") }))
export const Kind = Schema.pluck(Event, "kind")

const Job = Schema.Union(
  Schema.Struct({ at: Schema.Date, tries: Schema.optionalWith(Schema.Int, { default: () => 0 }) }),
  Schema.Struct({ at: Schema.Date })
)
export const When = Job.pipe(Schema.pick("at"))
