// An error that is described by an object, as `Match.when` and `toMatchObject` take.
import {
  calleeApiOf,
  code,
  constantValueOf,
  type Context,
  isCall,
  isLaidOutInLines,
  keyOf,
  type Node,
  type NodeOf,
  object,
  parentOf,
  type Part,
  propertyOf,
  quoted,
  textOf,
  valueOf
} from "../../../src/kit/index.js"
import { byHand, type Family, ownKeys, tagOf } from "./family.js"

const valueAt = (pattern: NodeOf<"ObjectExpression">, key: string): string | undefined => {
  const property = propertyOf(pattern, key)
  return property && String(constantValueOf(valueOf(property)))
}

export function isErrorPattern(family: Family, pattern: NodeOf<"ObjectExpression">): boolean {
  const holder = parentOf(pattern) as Node
  return (
    Object.hasOwn(family.members, valueAt(pattern, "_tag") ?? "") &&
    isCall(holder) &&
    (calleeApiOf(holder)?.startsWith("Match.") || /\.(toMatchObject|objectContaining)$/.test(textOf(holder.callee)))
  )
}

export function foldedPattern(family: Family, pattern: NodeOf<"ObjectExpression">, use: Context): Part | undefined {
  const tag = valueAt(pattern, "_tag") ?? ""
  const reason = family.members[tag]?.reasons[valueAt(pattern, "reason") ?? ""]
  if (reason === undefined) return use.manual(byHand(family, tag))
  const rest = pattern.properties.filter((property) => !/^(_tag|reason)$/.test(keyOf(property) ?? ""))
  const isMoved = (property: Node): boolean => [...family.moved, ...ownKeys(family)].includes(keyOf(property) ?? "")
  const inner = object([code`_tag: ${quoted(reason)}`, ...rest.filter(isMoved)])
  return object(
    [code`_tag: ${quoted(tagOf(family))}`, code`reason: ${inner}`, ...rest.filter((property) => !isMoved(property))],
    isLaidOutInLines(pattern.properties[0])
  )
}
