import { Schema } from "effect"

const Ping = Schema.Struct({ id: Schema.Int })
const Pong = Schema.TaggedStruct("Pong", { id: Schema.Int })
const Halt = Schema.Struct({ kind: Schema.Literals(["halt", "stop"]) })
const Go = Schema.Struct({ kind: Schema.Literal("go") })

export const Overlapping = Schema.Union([
  Pong,
  Ping // takes any id
])
export const Disjoint = Schema.Union([Schema.String, Halt, Go])
export const Alone = Ping
