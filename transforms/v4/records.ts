import {
  array,
  bagValues,
  call,
  code,
  defineTransform,
  isSpread,
  type Node,
  type Part,
  withPositional
} from "../../src/kit/index.js"
import { shapeOf } from "../effect/shapes/shapes.js"

/** An index signature is a record schema, or the `{ key, value }` of one. */
function asRecord(signature: Node): Part | undefined {
  if (isSpread(signature)) return undefined
  const values = shapeOf(signature) ? undefined : bagValues(signature, ["key", "value"])
  return values ? call("Schema.Record", ...values) : signature
}

export default defineTransform({
  id: "records",
  kind: "restructure",
  summary: "Record({ key, value }) becomes Record(key, value), and an index signature becomes StructWithRest",
  rules: {
    "Schema.Record": {
      becomes: "`Schema.Record(key, value)`",
      example: "Schema.Record({ key: Schema.String, value: Schema.Number })",
      rewrite: (use) => withPositional(use, "Schema.Record", ["key", "value"])
    },
    "Schema.Struct": {
      becomes: "Unchanged, or `Schema.StructWithRest` if it has index signatures",
      example: "Schema.Struct({ id: Schema.String }, { key: Schema.String, value: Schema.String })",
      rewrite: (use) => {
        const [fields, ...signatures] = use.args
        if (!fields || signatures.length === 0) return undefined
        const records = signatures.map(asRecord)
        if (records.every((record) => record !== undefined))
          return call("Schema.StructWithRest", code`Schema.Struct(${fields})`, array(records))
        return use.manual({
          message: "v4's `Struct` ignores index signatures.",
          fix: "Write `Schema.StructWithRest(Schema.Struct(fields), records)`."
        })
      }
    }
  }
})
