import { ArrayFormatter, isParseError, TreeFormatter } from "effect/ParseResult"
import * as Schema from "effect/Schema"

const Order = Schema.Struct({ lines: Schema.Array(Schema.Int) })

export const observe = () => {
  try {
    return Schema.decodeUnknownSync(Order)({ lines: [1, "two"] })
  } catch (error) {
    if (!isParseError(error)) throw error
    return [
      TreeFormatter.formatErrorSync(error).includes("lines"),
      ArrayFormatter.formatErrorSync(error).map(({ path }) => path.join("."))
    ]
  }
}
