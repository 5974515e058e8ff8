import { Schema } from "effect"

const days = ["sat", "sun"] as const

export const Weekend = Schema.Literal(...days)
export const Shift = Schema.Literal(
  "early", // from six
  "late"
)
export const Answer = Schema.Literal("yes", null, "no")
export const Nothing = Schema.Literal(null)
export const Sunday = Weekend.pipe(Schema.pickLiteral("sun"))
