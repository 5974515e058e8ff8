import {
  apiOf,
  call,
  calleeApiOf,
  code,
  defineTransform,
  isCall,
  isMember,
  keyOf,
  method,
  type Node,
  objectLiteral,
  onSyntax,
  parentOf,
  wrapped
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { isMutableByFields } from "../effect/shapes/shape.js"
import { subjectOf } from "../effect/shapes/shapes.js"
import { propertyHolding } from "./structure/fields.js"

/** A `Record(...)` whose value is written in place, so that it can take `mutableKey`. */
const isInlineRecord = (node: Node | undefined): boolean =>
  isCall(node) &&
  calleeApiOf(node) === "Schema.Record" &&
  (node.arguments.length === 2 || objectLiteral(node.arguments[0]) !== undefined)

function isMadeMutable(record: Node): boolean {
  const holder = parentOf(record)
  const pipe = isMember(holder) && keyOf(holder) === "pipe" ? parentOf(holder) : undefined
  if (isCall(pipe)) return apiOf(pipe.arguments[0]) === "Schema.mutable"
  return (
    calleeApiOf(holder) === "Schema.mutable" ||
    (isCall(holder) && calleeApiOf(holder) === "pipe" && apiOf(holder.arguments[1]) === "Schema.mutable")
  )
}

function recordWithValue(node: Node): Node | undefined {
  const property = propertyHolding(node)
  const record = property
    ? keyOf(property) === "value"
      ? parentOf(parentOf(property) as Node)
      : undefined
    : parentOf(node)
  return isCall(record) && (property || record.arguments[1] === node) && isInlineRecord(record) ? record : undefined
}

export default defineTransform({
  id: "mutable",
  kind: "restructure",
  summary: "mutable, which v4 keeps for arrays only, becomes mutableKey on structs and records",
  operators: {
    "Schema.mutable": {
      becomes:
        "Unchanged on arrays and tuples; `.mapFields(Struct.map(Schema.mutableKey))` on a struct; otherwise `SchemaCompat.mutable`",
      example: "Schema.mutable(User)",
      calling: "unary",
      rewrite: (use) => {
        const subject = subjectOf(use)
        if ((subject.form === "array" || subject.form === "tuple") && !subject.isOpaque) return undefined
        if (isInlineRecord(use.subjectNode)) return []
        if (isMutableByFields(subject)) {
          return [
            method(
              "mapFields",
              "Struct.map(Schema.mutableKey)",
              ...(subject.hasChecks ? ["{ unsafePreserveChecks: true }"] : [])
            )
          ]
        }
        const helper = helperOr(use, "mutable", {
          differs: "v4's `mutable` throws on anything but a plain array or tuple."
        })
        return helper === undefined ? undefined : [wrapped((schema) => call(helper, schema))]
      }
    }
  },
  syntax: [
    onSyntax(["Identifier", "MemberExpression", "CallExpression"], {
      api: "Schema.mutable",
      becomes: "On a record, its value takes `Schema.mutableKey`",
      example: "Schema.mutable(Schema.Record({ key: Schema.String, value: Schema.Number }))",
      within: ["ObjectProperty", "CallExpression"],
      when: (node) => {
        const record = recordWithValue(node)
        return record !== undefined && isMadeMutable(record)
      },
      rewrite: (node) => code`Schema.mutableKey(${node})`
    })
  ]
})
