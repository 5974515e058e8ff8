// Where a string or a key stands for the tag of an error.
import {
  type Call,
  calleeApiOf,
  closest,
  constantApiOf,
  isCall,
  isMember,
  keyOf,
  type Node,
  outermost,
  parentOf,
  textOf,
  unwrap,
  usesOf
} from "../../../src/kit/index.js"

const BY_TAG = /\.(catchTag|tapErrorTag|isTagged|tag|catchTags|tags|tagsExhaustive|valueTags|typeTags)$/

/** A function of these names that leads nowhere is taken for a project's wrapper around Effect's. */
function takesTags({ callee }: Call): boolean {
  const api = constantApiOf(callee) ?? calleeApiOf(callee)
  if (api !== undefined) return BY_TAG.test(api) && !api.startsWith("Schema.")
  return /^(catchTags?|tapErrorTag)$/.test(callee.type === "Identifier" ? callee.name : (keyOf(callee) ?? ""))
}

/** The `catchTag` or kin that takes a string as a tag. */
export function callByTag(tag: Node): Call | undefined {
  const holder = parentOf(tag)
  const call = holder?.type === "ArrayExpression" ? parentOf(holder) : holder
  return isCall(call) && takesTags(call) ? call : undefined
}

/** The `catchTags` or kin that takes an object, or the `[error._tag]` that reads it, directly or through a name. */
export function callTaking(handlers: Node): Node | undefined {
  const holder = parentOf(outermost(handlers))
  if (holder?.type === "VariableDeclarator")
    return holder.init === outermost(handlers) ? usesOf(holder.id).map(callTaking).find(Boolean) : undefined
  if (isMember(holder)) return holder.computed && keyOf(unwrap(holder.property)) === "_tag" ? holder : undefined
  return isCall(holder) && takesTags(holder) ? holder : undefined
}

export const isHandler = (property: Node): boolean => callTaking(parentOf(property) as Node) !== undefined

/** `{ _tag: "ParseError" }` as a pattern of `Match`, or as a type to extract. */
export function isPattern(tag: Node): boolean {
  const entry = closest(tag, ({ type }) => !/^TS(LiteralType|TypeAnnotation)$/.test(type))
  const holder = entry && keyOf(entry) === "_tag" ? parentOf(parentOf(entry) as Node) : undefined
  if (holder?.type === "TSTypeParameterInstantiation")
    return /^(Extract|Exclude)</.test(textOf(parentOf(holder) as Node))
  return isCall(holder) && (calleeApiOf(holder)?.startsWith("Match.") || keyOf(holder.callee) === "toMatchObject")
}
