import {
  array,
  call,
  calleeApiOf,
  code,
  defineTransform,
  isCall,
  method,
  type Node,
  type OperatorUse,
  type Part,
  piped,
  receiver,
  type Step,
  wrapped
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { extendsByFields, hasFields, merged, sharedKeys, withoutWireKeys } from "../effect/shapes/shape.js"
import { shapeOf, shapeOrUnknown, subjectOf } from "../effect/shapes/shapes.js"
import { convertAnnotations } from "./annotating/convert.js"
import { encodingKeys } from "./structure/keys.js"

const fieldsIn = (struct: Node): Part =>
  isCall(struct) && calleeApiOf(struct) === "Schema.Struct" && struct.arguments[0]
    ? struct.arguments[0]
    : code`${receiver(struct)}${shapeOf(struct)?.hasRenamedKeys ? ".to" : ""}.fields`

function extend(use: OperatorUse): Array<Step> | undefined {
  const { args } = use
  const subject = subjectOf(use)
  const [other] = args
  if (!other) return undefined
  const that = shapeOrUnknown(other)
  if (extendsByFields(subject, that)) {
    if (subject.form === "union")
      return [method("mapMembers", code`Tuple.map(Schema.fieldsAssign(${fieldsIn(other)}))`)]
    if (subject.hasChecks)
      return [method("mapFields", code`Struct.assign(${fieldsIn(other)})`, "{ unsafePreserveChecks: true }")]
    return [piped(code`Schema.fieldsAssign(${fieldsIn(other)})`)]
  }
  if (
    subject.form === "struct" &&
    extendsByFields(withoutWireKeys(subject), withoutWireKeys(that)) &&
    !subject.hasChecks
  ) {
    const plain = subject.hasRenamedKeys ? [wrapped((struct) => code`${struct}.to`)] : []
    return [
      ...plain,
      piped(code`Schema.fieldsAssign(${fieldsIn(other)})`),
      ...encodingKeys(merged(subject, that).fields, use.node)
    ]
  }
  if (
    hasFields(subject) &&
    !subject.hasChecks &&
    that.form === "record" &&
    that.fields.size === 0 &&
    !that.isOpaque &&
    !that.hasChecks
  ) {
    return [wrapped((struct) => call("Schema.StructWithRest", struct, array([other])))]
  }
  const helper = helperOr(use, "extend", {
    differs: "`fieldsAssign` takes two plain structs, and drops their filters."
  })
  if (helper !== undefined && sharedKeys(subject, that).length > 0) {
    use.review({
      message: `Both sides have ${sharedKeys(subject, that).join(", ")}. The helper enforces both on the same input.`,
      fix: "Better, write the field once."
    })
  }
  return helper === undefined ? undefined : [wrapped((schema) => call(helper, schema, other))]
}

function attach(use: OperatorUse): Array<Step> | undefined {
  const [key, value, annotations] = use.args
  if (!key || !value) return undefined
  const helper = helperOr(use, "attachPropertySignature", {
    differs: "v4's `tagDefaultOmit` rejects input that has another value at the key; v3 overwrote it."
  })
  const { bag, steps } = convertAnnotations(annotations, use, "schema")
  return helper === undefined
    ? undefined
    : [piped(call(helper, key, value)), ...(bag ? [method("annotate", bag)] : []), ...steps]
}

export default defineTransform({
  id: "extend",
  kind: "restructure",
  summary: "extend becomes fieldsAssign where that keeps every filter and field",
  pullsIn: ["rename-keys"],
  operators: {
    "Schema.extend": {
      becomes:
        "`Schema.fieldsAssign`, `.mapMembers` on a union, `Schema.StructWithRest` with a record, and otherwise `SchemaCompat.extend`. Renamed keys are applied again with `Schema.encodeKeys`",
      example: "Schema.extend(User, Schema.Struct({ id: Schema.Int }))",
      calling: { dataFirst: 2 },
      rewrite: extend
    },
    "Schema.attachPropertySignature": {
      becomes: "`SchemaCompat.attachPropertySignature`",
      example: 'User.pipe(Schema.attachPropertySignature("kind", "user"))',
      calling: {
        dataFirst: (args) =>
          args.length > 3 ||
          (args.length === 3 && (args[2]?.type !== "ObjectExpression" || shapeOf(args[0] as Node) !== undefined))
      },
      rewrite: attach
    }
  }
})
