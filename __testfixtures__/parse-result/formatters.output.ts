import * as Schema from "effect/Schema"
import * as SchemaCompat from "../schema-compat"

const Order = Schema.Struct({ lines: Schema.Array(Schema.Int), id: Schema.String })

export const observe = () => {
  try {
    return Schema.decodeUnknownSync(Order)({ lines: [1.5, "two"] }, { errors: "all" })
  } catch (error) {
    if (!Schema.isSchemaError(error)) throw error
    return [
      error.message.includes("lines"),
      SchemaCompat.listIssues(error).map(({ _tag, path }) => `${_tag} at ${path.join(".")}`)
    ]
  }
}
