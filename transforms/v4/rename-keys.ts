import { hasFields } from "../../src/facts/shape.js"
import { shapeOf } from "../../src/facts/shapes.js"
import { closest, isCall, isMember, keyOf, type Node, parentOf } from "../../src/parse/nodes.js"
import { calleeApiOf } from "../../src/resolve/bindings.js"
import { constantValueOf, objectOf } from "../../src/resolve/origin.js"
import { call, code } from "../../src/rules/code.js"
import { defineTransform, method, onSyntax, type OperatorUse, type Step } from "../../src/rules/transform.js"
import { isFields, structTaking } from "./shared/fields.js"
import { encodingKeys } from "./shared/keys.js"

const isPlainStructCall = (node: Node | undefined): boolean =>
  isCall(node) &&
  /^Schema\.(Tagged)?Struct$/.test(calleeApiOf(node) ?? "") &&
  !shapeOf(node)?.hasRest &&
  !isClassFields(node)

/** `Schema.Class("A")(Schema.Struct({...}))` needs the struct itself, not a codec around it. */
const isClassFields = (struct: Node): boolean =>
  isCall(parentOf(struct)) && shapeOf(parentOf(struct) as Node)?.form === "class"

function fromKey(use: OperatorUse): Array<Step> | undefined {
  const object = closest(use.node, (node) => node.type === "ObjectExpression")
  const property = closest(use.node, (node) => parentOf(node) === object)
  const isSettled =
    object &&
    property?.type === "ObjectProperty" &&
    keyOf(property) !== undefined &&
    shapeOf(property.value)?.wireKey !== undefined
  if (isSettled && typeof constantValueOf(use.args[0]) === "string" && isPlainStructCall(structTaking(object)))
    return []
  return use.manual({
    message:
      "v4 renames keys on a whole struct, and this field is not written directly in one. A class cannot rename its keys itself.",
    fix: 'Drop `fromKey`, and decode and encode through `TheSchema.pipe(Schema.encodeKeys({ field: "wire_key" }))`.'
  })
}

function rename(use: OperatorUse): Array<Step> | undefined {
  const [mapping] = use.args
  const pairs = objectOf(mapping)?.properties.map(
    (entry) => [entry.type === "ObjectProperty" && constantValueOf(entry.value), keyOf(entry)] as const
  )
  const reversed = pairs?.flatMap(([key, wireKey]) =>
    typeof key === "string" && wireKey !== undefined ? [[key, { wireKey }] as const] : []
  )
  if (mapping && reversed && reversed.length === pairs?.length && hasFields(use.subject)) {
    return [method("mapFields", code`Struct.renameKeys(${mapping})`), ...encodingKeys(reversed)]
  }
  return use.manual({
    message: "v4 renames keys only on a plain struct, and `encodeKeys` maps in the opposite direction.",
    fix: 'For `rename({ a: "b" })`, write `.mapFields(Struct.renameKeys({ a: "b" })).pipe(Schema.encodeKeys({ b: "a" }))` on each struct.'
  })
}

export default defineTransform({
  id: "rename-keys",
  kind: "manual",
  summary: "fromKey and rename become encodeKeys on the struct",
  operators: {
    "Schema.fromKey": {
      becomes: "`.pipe(Schema.encodeKeys({...}))` on the struct. In a class, a `manual` finding",
      example: 'Schema.Struct({ userId: Schema.propertySignature(Schema.Int).pipe(Schema.fromKey("user_id")) })',
      calling: { dataFirst: 2 },
      rewrite: fromKey
    },
    "Schema.rename": {
      becomes: "`Struct.renameKeys`, then `Schema.encodeKeys` with the mapping reversed",
      example: 'User.pipe(Schema.rename({ name: "label" }))',
      calling: { dataFirst: 2 },
      rewrite: rename
    }
  },
  syntax: [
    onSyntax(["CallExpression"], {
      api: "Schema.fromKey",
      becomes: "A struct that has or borrows such fields gains `encodeKeys`",
      isCertain: true,
      when: (node) => /^Schema\.(Tagged)?Struct$/.test(calleeApiOf(node) ?? ""),
      rewrite: (node) => {
        const next = parentOf(node)
        const isDone =
          isMember(next) &&
          isCall(parentOf(next)) &&
          (parentOf(next) as typeof node).arguments.some((step) => calleeApiOf(step) === "Schema.encodeKeys")
        const [step] = isPlainStructCall(node) && !isDone ? encodingKeys(shapeOf(node)?.fields ?? []) : []
        return step && [node, call(".pipe", step.code)]
      }
    }),
    onSyntax(["MemberExpression"], {
      api: "schema.fields",
      becomes: "`.to.fields` on a struct with renamed keys",
      when: (node) => keyOf(node) === "fields",
      rewrite: (node, use) => {
        const struct = shapeOf(node.object)
        if (struct?.form !== "struct" || !struct.hasRenamedKeys) return undefined
        const holder = parentOf(node)
        const taker = holder?.type === "SpreadElement" ? structTaking(parentOf(holder) as Node) : structTaking(node)
        if (!isPlainStructCall(taker) && (isFields(node) || !isMember(holder))) {
          use.review({
            message: "In v4 the fields do not carry their wire keys; the struct does.",
            fix: "Apply `Schema.encodeKeys` again to whatever is built from these fields."
          })
        }
        return code`${node.object}.to.fields`
      }
    })
  ]
})
