// Where an expression stands as a struct's field.
import {
  type Call,
  calleeApiOf,
  constantApiOf,
  type Context,
  isCall,
  isMember,
  keyOf,
  type Node,
  type NodeOf,
  outermost,
  parentOf,
  usesOf
} from "../../../src/kit/index.js"
import { helperIfFaithful } from "../../effect/helpers/faithful.js"
import { selectionIn } from "../../effect/shapes/field-shapes.js"
import { anyWithin, type Shape } from "../../effect/shapes/shape.js"
import { shapeOf } from "../../effect/shapes/shapes.js"

const FIELDS_AT = new Map<string | undefined, number>([
  ...["Schema.Struct", "Schema.Class", "Schema.fieldsAssign", "Struct.assign"].map((api) => [api, 0] as const),
  ...["Schema.TaggedStruct", "Schema.TaggedClass", "Schema.TaggedError"].map((api) => [api, 1] as const)
])

function fieldsIndexOf(call: Call): number | undefined {
  const { callee } = call
  const isExtending = isCall(callee) && isMember(callee.callee) && keyOf(callee.callee) === "extend"
  return isExtending && shapeOf(call)?.form === "class"
    ? 0
    : FIELDS_AT.get(constantApiOf(callee) ?? calleeApiOf(callee))
}

/** The call that takes `object` as its fields. */
export function structTaking(object: Node): Node | undefined {
  const whole = outermost(object)
  const call = parentOf(whole)
  if (!isCall(call) || call.callee === whole) return undefined
  const index = fieldsIndexOf(call)
  return index !== undefined && call.arguments[index] === whole ? call : undefined
}

/** Whether an object literal's values end up as fields: directly, through a name, or through a spread. */
export function isFields(object: Node, depth = 0): boolean {
  const holder = parentOf(outermost(object))
  if (isCall(holder)) return selectionIn(holder) ? isFields(holder, depth + 1) : structTaking(object) !== undefined
  if (depth > 5 || !holder) return false
  if (holder.type === "SpreadElement") return isFields(parentOf(holder) as Node, depth + 1)
  if (holder.type === "ObjectProperty") return keyOf(holder) === "payload" && holdsSchemas(object)
  if (holder.type !== "VariableDeclarator") return false
  const isExported = parentOf(parentOf(holder) as Node)?.type === "ExportNamedDeclaration"
  const isNamedSo = holder.id.type === "Identifier" && /fields|props|columns/i.test(holder.id.name)
  return (
    usesOf(holder.id).some((use) => isFields(use, depth + 1)) ||
    (isExported && holdsSchemas(object) && (isNamedSo || holdsSignature(object)))
  )
}

const valuesOf = (object: Node): Array<Node> =>
  object.type === "ObjectExpression"
    ? object.properties.flatMap((entry) => (entry.type === "ObjectProperty" ? [entry.value] : []))
    : []
const holdsSchemas = (object: Node): boolean => valuesOf(object).length > 0 && valuesOf(object).every(shapeOf)
const holdsSignature = (object: Node): boolean => valuesOf(object).some((value) => shapeOf(value)?.key !== undefined)

/** The property whose value is `node`. */
export function propertyHolding(node: Node): NodeOf<"ObjectProperty"> | undefined {
  const holder = parentOf(node)
  return holder?.type === "ObjectProperty" && holder.value === node && parentOf(holder)?.type === "ObjectExpression"
    ? holder
    : undefined
}

export const fillsMissingKey = (field: Shape): boolean =>
  (field.admitsUndefined === true || field.fillsMissingKey === true) && (field.key ?? "required") === "required"

/** The type side of a struct has no encodings, so the helper that fills a missing key is lost there. */
export function reviewFilledKeys(use: Context, schema: Shape): void {
  const isAffected = (field: Shape): boolean => fillsMissingKey(field) && (field.to ?? field).form !== "other"
  if (!anyWithin(schema, (part) => part.form === "struct" && [...part.fields.values()].some(isAffected))) return
  use.review({
    message: "A required field here accepts `undefined`. On the type side, v3 let its key be missing and v4 does not.",
    fix: "Pass the key, or make the field `Schema.optional`."
  })
}

/** What makes a key optional without `undefined`. */
export const exactOptional = (use: Context, mayBeFilled: boolean | undefined): string =>
  (mayBeFilled && helperIfFaithful(use, "exactOptional")) || "Schema.optionalKey"

export const isField = (node: Node): boolean => {
  const property = propertyHolding(node)
  return property !== undefined && isFields(parentOf(property) as Node)
}
