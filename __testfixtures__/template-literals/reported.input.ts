import { Schema } from "effect"

export const Flag = Schema.TemplateLiteral("debug=", Schema.Literal(true, false))
