import { Schema } from "effect"

const Ping = Schema.Struct({ id: Schema.Int })
const Pong = Schema.TaggedStruct("Pong", { id: Schema.Int })
const Halt = Schema.Struct({ kind: Schema.Literal("halt", "stop") })
const Go = Schema.Struct({ kind: Schema.Literal("go") })

export const Overlapping = Schema.Union(
  Ping, // takes any id
  Pong
)
export const Disjoint = Schema.Union(Schema.String, Halt, Go)
export const Alone = Schema.Union(Ping)
