import { Effect, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const Event = Schema.Union([Schema.Struct({ kind: Schema.Literal("a") }), Schema.Struct({ kind: Schema.Literal("b") })])
export const Kind = SchemaCompat.pluck(Event, "kind")

const Job = Schema.Union([
  Schema.Struct({ at: Schema.DateFromString, tries: Schema.Int.pipe(Schema.withDecodingDefaultType(Effect.succeed(0)), Schema.withConstructorDefault(Effect.succeed(0))) }),
  Schema.Struct({ at: Schema.DateFromString })
])
export const When = SchemaCompat.pick(Job, ["at"])
