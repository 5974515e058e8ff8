import { Schema } from "effect"

const Event = Schema.Union(Schema.Struct({ kind: Schema.Literal("a") }), Schema.Struct({ kind: Schema.Literal("b") }))
export const Kind = Schema.pluck(Event, "kind")
