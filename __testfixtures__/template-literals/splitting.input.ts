import { Schema } from "effect"

export const Flag = Schema.TemplateLiteral("on:", true)
export const Size = Schema.TemplateLiteralParser(Schema.Number, Schema.Literal("px", "em"))
const Pair = Schema.TemplateLiteralParser(Schema.String, "=", Schema.String)

export const observe = () => Schema.decodeUnknownSync(Pair)("a=b=c")
