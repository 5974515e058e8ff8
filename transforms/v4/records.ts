import {
  array,
  bagValues,
  call,
  code,
  type Context,
  defineTransform,
  isLaidOutInLines,
  isSpread,
  list,
  type Node,
  objectLiteral,
  type Part,
  withPositional
} from "../../src/kit/index.js"
import { helperIfFaithful } from "../effect/helpers/faithful.js"
import { optionIn } from "../effect/shapes/api-shapes.js"
import type { Shape } from "../effect/shapes/shape.js"
import { shapeOf, shapeOrUnknown } from "../effect/shapes/shapes.js"

const hasWrittenType = (key: Shape): boolean =>
  key.hasWrittenType === true || (key.form === "union" && key.members().some(hasWrittenType))

function keyAndValue(bag: Node | undefined, use: Context): Array<Part> | undefined {
  const [key, value] = bagValues(bag, ["key", "value"]) ?? []
  if (!key || !value) return undefined
  const helper =
    hasWrittenType(shapeOrUnknown(optionIn(bag, "key"))) &&
    helperIfFaithful(use, "typed", "v4's `Record` does not take a key whose type is a `Schema.Codec`.")
  return [helper ? call(helper, key) : key, value]
}

/** An index signature is a record schema, or the `{ key, value }` of one. */
function asRecord(signature: Node, use: Context): Part | undefined {
  if (isSpread(signature)) return undefined
  const values = shapeOf(signature) ? undefined : keyAndValue(signature, use)
  return values ? call("Schema.Record", ...values) : signature
}

export default defineTransform({
  id: "records",
  kind: "restructure",
  summary: "Record({ key, value }) becomes Record(key, value), and an index signature becomes StructWithRest",
  rules: {
    "Schema.Record": {
      becomes:
        "`Schema.Record(key, value)`. A key whose type is written as a `Schema.Schema` goes through `SchemaCompat.typed`",
      example: "Schema.Record({ key: Schema.String, value: Schema.Number })",
      rewrite: (use) => {
        const [key, value] = (use.args.length === 1 && keyAndValue(use.args[0], use)) || []
        if (!key || !value) return withPositional(use, "Schema.Record", ["key", "value"])
        return [
          "Schema.Record",
          list("(", [key, value], ")", isLaidOutInLines(objectLiteral(use.args[0])?.properties[0]))
        ]
      }
    },
    "Schema.Struct": {
      becomes: "Unchanged, or `Schema.StructWithRest` if it has index signatures",
      example: "Schema.Struct({ id: Schema.String }, { key: Schema.String, value: Schema.String })",
      rewrite: (use) => {
        const [fields, ...signatures] = use.args
        if (!fields || signatures.length === 0) return undefined
        const records = signatures.map((signature) => asRecord(signature, use))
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
