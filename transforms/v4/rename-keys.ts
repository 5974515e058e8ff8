import { hasFields } from "../../src/facts/shape.js"
import { shapeOf } from "../../src/facts/shapes.js"
import { type Call, closest, isCall, isMember, keyOf, type Node, parentOf } from "../../src/parse/nodes.js"
import { calleeApiOf } from "../../src/resolve/bindings.js"
import { constantValueOf, objectOf } from "../../src/resolve/origin.js"
import { code, type Part, patch } from "../../src/rules/code.js"
import {
  type Context,
  defineTransform,
  method,
  onSyntax,
  type OperatorUse,
  type Step
} from "../../src/rules/transform.js"
import { isFields, structTaking } from "./shared/fields.js"
import { helperOr } from "./shared/faithful.js"
import { encodingKeys, wireKeysOf } from "./shared/keys.js"

const isPlainStructCall = (node: Node | undefined): boolean =>
  isCall(node) &&
  /^Schema\.(Tagged)?Struct$/.test(calleeApiOf(node) ?? "") &&
  !shapeOf(node)?.hasRest &&
  !isClassFields(node)

/** `Schema.Class("A")(Schema.Struct({...}))` needs the struct itself, not a codec around it. */
const isClassFields = (struct: Node): boolean =>
  isCall(parentOf(struct)) && shapeOf(parentOf(struct) as Node)?.form === "class"

const isClassCall = (node: Node | undefined): node is Call =>
  isCall(node) && /^Schema\.(Class|TaggedClass|TaggedError)$/.test(calleeApiOf(node.callee) ?? "")

function renameInClass(node: Call, use: Context): Part | undefined {
  const isTagged = calleeApiOf(node.callee) !== "Schema.Class"
  const fields = node.arguments[isTagged ? 1 : 0]
  const keys = fields && !shapeOf(fields) ? wireKeysOf(shapeOf(node)?.fields ?? []) : undefined
  const helper = keys && helperOr(use, "renamedFields", { differs: "A v4 class cannot rename its keys on the wire." })
  if (!fields || !keys || helper === undefined) return undefined
  if (isTagged)
    use.review({
      message: "The keys are renamed at run time, but a tagged class's Encoded type shows the field names.",
      fix: "Check code that is typed with this class's Encoded type."
    })
  return patch(node, [[fields, code`${helper}(${fields}, ${keys})`]])
}

function fromKey(use: OperatorUse): Array<Step> | undefined {
  const object = closest(use.node, (node) => node.type === "ObjectExpression")
  const property = closest(use.node, (node) => parentOf(node) === object)
  const isSettled =
    object &&
    property?.type === "ObjectProperty" &&
    keyOf(property) !== undefined &&
    shapeOf(property.value)?.wireKey !== undefined
  const taker = isSettled && typeof constantValueOf(use.args[0]) === "string" ? structTaking(object) : undefined
  if (isPlainStructCall(taker) || (isClassCall(taker) && use.options.prefer === "faithful")) return []
  return use.manual({
    message: "v4 renames keys on a whole struct, and this field is not written directly in one.",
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
      becomes: "`.pipe(Schema.encodeKeys({...}))` on the struct. Elsewhere, a `manual` finding",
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
        const keys = isPlainStructCall(node) && !isDone ? wireKeysOf(shapeOf(node)?.fields ?? []) : undefined
        return keys && code`${node}.pipe(Schema.encodeKeys(${keys}))`
      }
    }),
    onSyntax(["CallExpression"], {
      api: "Schema.fromKey",
      becomes: "A class's fields go through `SchemaCompat.renamedFields`",
      example:
        'class User2 extends Schema.Class<User2>("User2")({ id: Schema.propertySignature(Schema.Int).pipe(Schema.fromKey("ID")) }) {}',
      isCertain: true,
      when: isClassCall,
      rewrite: renameInClass
    }),
    onSyntax(["MemberExpression"], {
      api: "class extend",
      becomes: "A `manual` finding on a class with renamed keys",
      when: (node) => keyOf(node) === "extend" && shapeOf(node.object)?.hasRenamedKeys === true,
      rewrite: (_, use) =>
        use.manual({
          message: "`extend` makes a plain struct, so the subclass loses the base's keys on the wire.",
          fix: "Declare it with `Schema.Class` and `SchemaCompat.renamedFields({ ...Base.fields, more }, keys)`."
        })
    }),
    onSyntax(["MemberExpression"], {
      api: "schema.fields",
      becomes: "`.to.fields` on a struct with renamed keys",
      when: (node) => keyOf(node) === "fields",
      rewrite: (node, use) => {
        const struct = shapeOf(node.object)
        if (!struct?.hasRenamedKeys) return undefined
        const holder = parentOf(node)
        const taker = holder?.type === "SpreadElement" ? structTaking(parentOf(holder) as Node) : structTaking(node)
        if (!isPlainStructCall(taker) && !isClassCall(taker) && (isFields(node) || !isMember(holder))) {
          use.review({
            message: "In v4 the fields do not carry their wire keys; the struct does.",
            fix: "Apply `Schema.encodeKeys` again to whatever is built from these fields."
          })
        }
        return struct.form === "class" ? undefined : code`${node.object}.to.fields`
      }
    })
  ]
})
