import {
  type Call,
  calleeApiOf,
  callOf,
  closest,
  code,
  constantValueOf,
  contains,
  type Context,
  defineTransform,
  isCall,
  isFunction,
  isMember,
  keyOf,
  method,
  type Node,
  objectOf,
  onSyntax,
  type OperatorUse,
  outermost,
  parentOf,
  type PlainRule,
  rangeOf,
  soleResultOf,
  type Step,
  usesOf
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { fieldsOf, selectionIn } from "../effect/shapes/field-shapes.js"
import { isBareStruct } from "../effect/shapes/shape.js"
import { shapeOf, shapeOrUnknown, subjectOf } from "../effect/shapes/shapes.js"
import { mentionsOf } from "../effect/shapes/sources.js"
import { isFields, structTaking } from "./structure/fields.js"
import { encodingKeys, keysEncoder, wireKeysOf } from "./structure/keys.js"
import { isClassCall, isClassFields, renameInClass, reportGivenStruct } from "./structure/renamed-classes.js"
import { reshaped } from "./structure/reshaped.js"

const isStructCall = (node: Node | undefined): node is Call =>
  isCall(node) && ["Schema.Struct", "Schema.TaggedStruct"].includes(calleeApiOf(node) ?? "")

const isPlainStructCall = (node: Node | undefined): boolean =>
  isStructCall(node) && !shapeOf(node)?.hasRest && !isClassFields(node)

/** Whether every use of these fields is in a struct or class, which then gains the keys. */
function reachesOnlyStructs(fields: Node, use: Context, depth = 0): boolean {
  const taker = structTaking(fields)
  if (taker)
    return (
      isPlainStructCall(taker) || ((isClassCall(taker) || isClassFields(taker)) && use.options.prefer === "faithful")
    )
  const holder = parentOf(outermost(fields))
  if (depth > 5) return false
  if (holder && selectionIn(holder)) return reachesOnlyStructs(holder, use, depth + 1)
  if (holder?.type === "SpreadElement") return reachesOnlyStructs(parentOf(holder) as Node, use, depth + 1)
  if (holder?.type !== "VariableDeclarator") return holder?.type === "TSTypeQuery"
  const reaches = usesOf(holder.id).every((read) => reachesOnlyStructs(read, use, depth + 1))
  if (reaches) reviewIfExported(holder, use)
  return reaches
}

function reviewIfExported(declared: Node, use: Context): void {
  const statement = declared.type === "VariableDeclarator" ? (parentOf(declared) as Node) : declared
  if (parentOf(statement)?.type !== "ExportNamedDeclaration") return
  use.review({
    message:
      "In v4 these exported fields do not carry their wire keys. The structs that this run migrated with them gained `encodeKeys`.",
    fix: "Add `Schema.encodeKeys` to any other struct that is built from them.",
    oncePerDeclaration: true
  })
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

/** Whether a function such as `column(schema, "wire_key")` gives a field, and each call of it lands in a struct. */
function makesFieldsForStructs(fn: Node, use: Context): boolean {
  const result = soleResultOf(fn)
  const key = result && shapeOf(result)?.wireKey
  if (typeof key !== "object" || !isFunction(fn)) return false
  const isGiven = fn.params.some((param) => usesOf(param).includes(key))
  const lands = (name: Node): boolean => {
    const made = callOf(name)
    return made !== undefined && !contains(rangeOf(fn), rangeOf(made)) && landsInStructs(made, use)
  }
  if ((!isGiven && constantValueOf(key) === undefined) || !mentionsOf(fn).every(lands)) return false
  if (isGiven)
    use.review({
      message:
        "This function no longer uses the key that it is given. The structs that this run migrated with it gained `encodeKeys`.",
      fix: "Drop the parameter, and add `Schema.encodeKeys` to any other struct that is built with it."
    })
  else reviewIfExported(fn.type === "FunctionDeclaration" ? fn : (parentOf(fn) as Node), use)
  return true
}

/** Whether a field, written in place or shared by name, lands only in structs that gain its key. */
function landsInStructs(field: Node, use: Context): boolean {
  const holder = closest(field, (node) => /^(ObjectProperty|VariableDeclarator)$/.test(node.type) || isFunction(node))
  if (isFunction(holder)) return makesFieldsForStructs(holder, use)
  const value = holder?.type === "VariableDeclarator" ? holder.init : holder?.type === "ObjectProperty" && holder.value
  if (!holder || !value || shapeOf(value)?.wireKey === undefined)
    return closest(field, ({ type }) => type === "TSTypeQuery") !== undefined
  if (holder.type !== "VariableDeclarator")
    return keyOf(holder) !== undefined && reachesOnlyStructs(parentOf(holder) as Node, use)
  const lands = usesOf(holder.id).every((read) => landsInStructs(read, use))
  if (lands) reviewIfExported(holder, use)
  return lands
}

function fromKey(use: OperatorUse): Array<Step> | undefined {
  if (landsInStructs(use.node, use)) return []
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
  if (mapping && reversed?.length && reversed.length === pairs?.length && isBareStruct(subjectOf(use))) {
    return [method("mapFields", code`Struct.renameKeys(${mapping})`), ...encodingKeys(reversed, use)]
  }
  return mapping && use.start && reshaped(use, "rename", mapping)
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
      becomes:
        "`Struct.renameKeys`, then `Schema.encodeKeys` with the mapping reversed. `SchemaCompat.rename` for anything but a plain struct",
      example: 'User.pipe(Schema.rename({ name: "label" }))',
      calling: { dataFirst: 2 },
      rewrite: rename
    }
  },
  types: { "Schema.Struct.Encoded": encodedFields },
  syntax: [
    onSyntax(["CallExpression"], {
      api: "Schema.fromKey",
      becomes:
        "A struct that has or borrows such fields gains `encodeKeys`: that of `SchemaCompat` if a field converts and the file reads issues",
      isCertain: true,
      when: isStructCall,
      rewrite: (node, use) => {
        const next = parentOf(node)
        const isDone =
          isMember(next) &&
          isCall(parentOf(next)) &&
          (parentOf(next) as typeof node).arguments.some((step) => calleeApiOf(step)?.endsWith(".encodeKeys"))
        const keys = isPlainStructCall(node) && !isDone ? wireKeysOf(shapeOf(node)?.fields ?? [], node) : undefined
        return keys && code`${node}.pipe(${keysEncoder(shapeOrUnknown(node), use)}(${keys}))`
      }
    }),
    onSyntax(["CallExpression"], {
      api: "Schema.fromKey",
      becomes:
        "A class's fields go through `SchemaCompat.renamedFields`, and a class that is tagged, checked or extends another through `SchemaCompat.renamedClass`",
      example:
        'class User2 extends Schema.Class<User2>("User2")({ id: Schema.propertySignature(Schema.Int).pipe(Schema.fromKey("ID")) }) {}',
      isCertain: true,
      when: isClassCall,
      rewrite: renameInClass
    }),
    onSyntax(["CallExpression"], {
      api: "schema.fields",
      becomes: "A `manual` finding where such a struct is given to a function of yours that needs its fields",
      when: (node) => node.arguments.some((given) => shapeOf(given)?.hasRenamedKeys) && calleeApiOf(node) === undefined,
      rewrite: reportGivenStruct
    }),
    onSyntax(["MemberExpression"], {
      api: "schema.fields",
      becomes: "`.to.fields` on a struct with renamed keys",
      keys: ["fields"],
      rewrite: (node, use) => {
        const struct = shapeOf(node.object)
        if (!struct?.hasRenamedKeys) return undefined
        const fields = selectionIn(parentOf(node) as Node) ? (parentOf(node) as Node) : node
        const holder = parentOf(fields)
        const taker = structTaking(holder?.type === "SpreadElement" ? (parentOf(holder) as Node) : fields)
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
