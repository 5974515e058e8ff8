import {
  type Call,
  calleeApiOf,
  closest,
  code,
  constantValueOf,
  type Context,
  defineTransform,
  isCall,
  isMember,
  keyOf,
  method,
  type Node,
  objectOf,
  onSyntax,
  type OperatorUse,
  outermost,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  type Step,
  usesOf
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { hasFields } from "../effect/shapes/shape.js"
import { fieldsOf, shapeOf, subjectOf } from "../effect/shapes/shapes.js"
import { isFields, structTaking } from "./structure/fields.js"
import { encodingKeys, wireKeysOf } from "./structure/keys.js"

const isStructCall = (node: Node | undefined): node is Call =>
  isCall(node) && ["Schema.Struct", "Schema.TaggedStruct"].includes(calleeApiOf(node) ?? "")

const isPlainStructCall = (node: Node | undefined): boolean =>
  isStructCall(node) && !shapeOf(node)?.hasRest && !isClassFields(node)

/** `Schema.Class("A")(Schema.Struct({...}))` needs the struct itself, not a codec around it. */
const isClassFields = (struct: Node): boolean =>
  isCall(parentOf(struct)) && shapeOf(parentOf(struct) as Node)?.form === "class"

const isClassCall = (node: Node | undefined): node is Call =>
  isCall(node) && /^Schema\.(Class|TaggedClass|TaggedError)$/.test(calleeApiOf(node.callee) ?? "")

function renameInClass(node: Call, use: Context): Part | undefined {
  const isTagged = calleeApiOf(node.callee) !== "Schema.Class"
  const fields = node.arguments[isTagged ? 1 : 0]
  const struct = fields && shapeOf(fields)
  const keys =
    !struct || (struct.hasRenamedKeys && !isCall(fields)) ? wireKeysOf(shapeOf(node)?.fields ?? [], node) : undefined
  const helper = keys && helperOr(use, "renamedFields", { differs: "A v4 class cannot rename its keys on the wire." })
  if (!fields || !keys || helper === undefined) return undefined
  if (struct?.hasChecks)
    return use.manual({
      message: "A v4 class cannot take a struct that has both renamed keys and checks.",
      fix: "Build the class from the plain checked struct, and decode through `TheClass.pipe(Schema.encodeKeys({...}))`."
    })
  if (isTagged)
    use.review({
      message: "The keys are renamed at run time, but a tagged class's Encoded type shows the field names.",
      fix: "Check code that is typed with this class's Encoded type."
    })
  return patch(node, [[fields, code`${helper}(${fields}${struct ? ".to.fields" : ""}, ${keys})`]])
}

/** Whether every use of these fields is in a struct or class, which then gains the keys. */
function reachesOnlyStructs(fields: Node, use: Context, depth = 0): boolean {
  const taker = structTaking(fields)
  if (taker) return isPlainStructCall(taker) || (isClassCall(taker) && use.options.prefer === "faithful")
  const holder = parentOf(outermost(fields))
  if (depth > 5) return false
  if (holder?.type === "SpreadElement") return reachesOnlyStructs(parentOf(holder) as Node, use, depth + 1)
  if (holder?.type !== "VariableDeclarator") return holder?.type === "TSTypeQuery"
  const isExported = parentOf(parentOf(holder) as Node)?.type === "ExportNamedDeclaration"
  const reaches = usesOf(holder.id).every((read) => reachesOnlyStructs(read, use, depth + 1))
  if (reaches && isExported) {
    use.review({
      message:
        "In v4 these exported fields do not carry their wire keys. The structs that this run migrated with them gained `encodeKeys`.",
      fix: "Add `Schema.encodeKeys` to any other struct that is built from them.",
      oncePerDeclaration: true
    })
  }
  return reaches
}

const encodedFields: PlainRule = {
  becomes: "Unchanged, or `SchemaCompat.EncodedWithKeys` for fields with keys of their own on the wire",
  rewrite: (use) => {
    const [fields] = use.args
    const keys = fields && wireKeysOf(fieldsOf(fields)?.fields ?? [])
    const helper =
      keys && helperOr(use, "EncodedWithKeys", { differs: "In v4 these fields do not carry their wire keys." })
    return fields && keys && helper && code`${helper}<${fields}, ${keys}>`
  }
}

function fromKey(use: OperatorUse): Array<Step> | undefined {
  const object = closest(use.node, (node) => node.type === "ObjectExpression")
  const property = closest(use.node, (node) => parentOf(node) === object)
  const isSettled =
    object &&
    property?.type === "ObjectProperty" &&
    keyOf(property) !== undefined &&
    shapeOf(property.value)?.wireKey !== undefined
  if (isSettled && reachesOnlyStructs(object, use)) return []
  return use.manual({
    message: "v4 renames keys on a whole struct, and it is not clear which structs this field ends up in.",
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
  if (mapping && reversed && reversed.length === pairs?.length && hasFields(subjectOf(use))) {
    return [method("mapFields", code`Struct.renameKeys(${mapping})`), ...encodingKeys(reversed, use.node)]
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
  types: { "Schema.Struct.Encoded": encodedFields },
  syntax: [
    onSyntax(["CallExpression"], {
      api: "Schema.fromKey",
      becomes: "A struct that has or borrows such fields gains `encodeKeys`",
      isCertain: true,
      when: isStructCall,
      rewrite: (node) => {
        const next = parentOf(node)
        const isDone =
          isMember(next) &&
          isCall(parentOf(next)) &&
          (parentOf(next) as typeof node).arguments.some((step) => calleeApiOf(step) === "Schema.encodeKeys")
        const keys = isPlainStructCall(node) && !isDone ? wireKeysOf(shapeOf(node)?.fields ?? [], node) : undefined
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
      keys: ["extend"],
      when: (node) => shapeOf(node.object)?.hasRenamedKeys === true,
      rewrite: (_, use) =>
        use.manual({
          message: "`extend` makes a plain struct, so the subclass loses the base's keys on the wire.",
          fix: "Declare it with `Schema.Class` and `SchemaCompat.renamedFields({ ...Base.fields, more }, keys)`."
        })
    }),
    onSyntax(["MemberExpression"], {
      api: "schema.fields",
      becomes: "`.to.fields` on a struct with renamed keys",
      keys: ["fields"],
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
