import { ArrayFormatter, isParseError, TreeFormatter } from "effect/ParseResult"
import * as Schema from "effect/Schema"

const Order = Schema.Struct({ lines: Schema.Array(Schema.Int), id: Schema.String })

export const observe = () => {
  try {
    return Schema.decodeUnknownSync(Order)({ lines: [1.5, "two"] }, { errors: "all" })
  } catch (error) {
    if (!isParseError(error)) throw error
    return [
      TreeFormatter.formatErrorSync(error).includes("lines"),
      ArrayFormatter.formatErrorSync(error).map(({ _tag, path }) => `${_tag} at ${path.join(".")}`)
    ]
  }
}
