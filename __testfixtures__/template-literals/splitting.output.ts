import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

export const Flag = Schema.TemplateLiteral(["on:", "true"])
export const Size = Schema.TemplateLiteralParser([Schema.Number, Schema.Literals(["px", "em"])])
const Pair = SchemaCompat.TemplateLiteralParser([Schema.String, "=", Schema.String])

export const observe = () => Schema.decodeUnknownSync(Pair)("a=b=c")
