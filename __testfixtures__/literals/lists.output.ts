import { Schema } from "effect"

const days = ["sat", "sun"] as const

export const Weekend = Schema.Literals(days)
export const Shift = Schema.Literals([
  "early", // from six
  "late"
])
export const Answer = Schema.NullOr(Schema.Literals(["yes", "no"]))
export const Nothing = Schema.Null
export const Sunday = Weekend.pick(["sun"])
