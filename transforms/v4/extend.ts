import {
  array,
  at,
  call,
  calleeApiOf,
  code,
  defineTransform,
  isCall,
  isLaidOutInLines,
  method,
  newLine,
  type Node,
  object,
  type OperatorUse,
  type Part,
  patch,
  piped,
  rangeOf,
  receiver,
  type Step,
  wrapped
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { swapsSides } from "../effect/shapes/operator-shapes.js"
import {
  anyWithin,
  extendsByFields,
  isBareStruct,
  merged,
  type Shape,
  sharedKeys,
  withoutWireKeys
} from "../effect/shapes/shape.js"
import { shapeOf, shapeOrUnknown, subjectOf } from "../effect/shapes/shapes.js"
import { convertAnnotations } from "./annotating/convert.js"
import { encodingKeys } from "./structure/keys.js"
import { reviewMemberOrder } from "./structure/reshaped.js"

function fieldsIn(struct: Node): Part {
  const [first, second] = isCall(struct) ? struct.arguments : []
  if (first && calleeApiOf(struct) === "Schema.Struct") return first
  if (first && second && calleeApiOf(struct) === "Schema.TaggedStruct") {
    const tag = code`_tag: Schema.tag(${first})`
    const entry = second.type === "ObjectExpression" ? second.properties[0] : code`...${second}`
    if (!entry || "parts" in entry) return object(entry ? [tag, entry] : [tag])
    return patch(second, [[at(rangeOf(second).start + 1), [isLaidOutInLines(entry) ? newLine(1) : " ", tag, ","]]])
  }
  return code`${receiver(struct)}${shapeOf(struct)?.hasRenamedKeys ? ".to" : ""}.fields`
}

/** v3 let the left side decide whether a shared key is optional, and fed it to one conversion only. */
const clashingKeys = (left: Shape, right: Shape): Array<string> =>
  sharedKeys(left, right).filter((key) => {
    const [mine, theirs] = [left, right].map(({ fields }) => fields.get(key))
    return (
      mine?.key !== theirs?.key ||
      [mine, theirs].some((field) => field && anyWithin(field, ({ form }) => /^(transformation|unknown)$/.test(form)))
    )
  })

const takesAnyKey = ({ form, hasRest }: Shape): boolean => form === "record" || hasRest === true

const readsOtherKeys = ({ from, to }: Shape): boolean =>
  from !== undefined && (from.form !== "struct" || [...from.fields.keys()].some((key) => !to?.fields.has(key)))

function extend(use: OperatorUse): Array<Step> | undefined {
  const { args } = use
  const subject = subjectOf(use)
  const [other] = args
  if (!other) return undefined
  const that = shapeOrUnknown(other)
  reviewMemberOrder(use)
  if (swapsSides(subject, that)) use.note("key-order")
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
      ...encodingKeys(merged(subject, that).fields, use)
    ]
  }
  if (
    isBareStruct(subject) &&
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
  if (helper !== undefined && clashingKeys(subject, that).length > 0) {
    use.review({
      message: `Both sides have ${clashingKeys(subject, that).join(", ")}. The helper enforces both on the same input.`,
      fix: "Better, write the field once."
    })
  }
  const sides = [subject, that]
  if (helper !== undefined && sides.some(readsOtherKeys) && sides.some(takesAnyKey)) {
    use.review({
      message: "In v3 the keys that the transformation reads also came through the record. The helper drops them.",
      fix: "If they are needed, return them from the transformation."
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
