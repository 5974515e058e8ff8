// The helpers hand a message function `{ actual }`, which is all of v3's issue that most of them read.
import {
  annotationOf,
  apiOf,
  calleeApiOf,
  callOf,
  closest,
  definitionOf,
  isCall,
  isFunction,
  isMember,
  isNamed,
  keyOf,
  moduleOf,
  type Node,
  parentOf,
  soleResultOf,
  usesOf
} from "../../../src/kit/index.js"
import { mentionsOf } from "../../effect/shapes/sources.js"

const isActual = (read: Node | undefined): boolean => read !== undefined && keyOf(read) === "actual"

/** Whether a parameter is only read for `actual`, here or in the functions that it is handed to. */
function givesOnlyActual(issue: Node, depth = 0): boolean {
  if (issue.type === "ObjectPattern") return issue.properties.every(isActual)
  return usesOf(issue).every((name) => {
    const holder = parentOf(name)
    if (!isCall(holder)) return isMember(holder) && isActual(holder)
    const fn = definitionOf(holder.callee)
    const [parameter] =
      isFunction(fn) && holder.arguments[0] === name && moduleOf(fn) === moduleOf(name) ? fn.params : []
    return parameter !== undefined && depth < 3 && givesOnlyActual(parameter, depth + 1)
  })
}

const isMessage = (value: Node): boolean =>
  keyOf(value.type === "ObjectMethod" ? value : (parentOf(value) ?? value)) === "message" ||
  /^SchemaCompat\.\w+Message$/.test(calleeApiOf(parentOf(value)) ?? "")

/** The best sign of a message whose uses are out of sight: in a table of them, or in other files. */
const givesText = (fn: Node): boolean => soleResultOf(fn)?.type === "TemplateLiteral"

/** Whether a function is only ever a message, made for one, or called by one with its issue. */
function servesMessages(fn: Node, depth = 0): boolean {
  const holder = parentOf(fn)
  const factory = closest(fn, (node) => node !== fn && isFunction(node))
  if (factory && soleResultOf(factory) === fn) {
    const results = mentionsOf(factory).map(callOf)
    return results.length > 0 ? results.every((result) => result !== undefined && isMessage(result)) : givesText(fn)
  }
  const name = fn.type === "FunctionDeclaration" ? fn.id : holder?.type === "VariableDeclarator" ? holder.id : undefined
  const isCalledByOne = (use: Node): boolean => {
    const caller = callOf(use) && closest(use, isFunction)
    return caller !== undefined && depth < 3 && servesMessages(caller, depth + 1)
  }
  if (!name) return isMessage(fn) || (holder?.type === "ObjectProperty" && givesText(fn))
  return usesOf(name).length > 0 ? usesOf(name).every((use) => isMessage(use) || isCalledByOne(use)) : givesText(fn)
}

/** Whether a type is written for the issue of a message function that reads nothing of it but `actual`. */
export function isTypeOfMessageIssue(type: Node): boolean {
  const fn = closest(type, isFunction)
  const [issue] = fn?.params ?? []
  return (
    fn !== undefined &&
    issue !== undefined &&
    annotationOf(issue) === type &&
    givesOnlyActual(issue) &&
    servesMessages(fn)
  )
}

export function readsOnlyActual(fn: Node): boolean {
  const [issue] = isFunction(fn) ? fn.params : []
  if (!issue) return true
  const type = annotationOf(issue)
  if (!type || type.type === "TSAnyKeyword") return givesOnlyActual(issue)
  if (type.type === "TSTypeLiteral")
    return type.members.every((entry) => entry.type === "TSPropertySignature" && isNamed(entry.key, "actual"))
  return (
    type.type === "TSTypeReference" && apiOf(type.typeName) === "ParseResult.ParseIssue" && isTypeOfMessageIssue(type)
  )
}
