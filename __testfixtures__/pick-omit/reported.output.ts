import { Schema } from "effect"

const Event = Schema.Union([Schema.Struct({ kind: Schema.Literal("a") }), Schema.Struct({ kind: Schema.Literal("b") })])
// TODO(schema-codemod): Schema.pluck: Write a struct of the one key, and decode it to the field with `Schema.decodeTo`.
export const Kind = Schema.pluck(Event, "kind")
