// Under `errors: "all"`, v3 stopped at a value's first failing filter. v4 runs on.
import {
  calleeApiOf,
  definitionOf,
  descendantsOf,
  isCall,
  isFunction,
  isMember,
  isNamed,
  keyOf,
  type Link,
  literalOf,
  type Module,
  moduleOf,
  type Node,
  type OperatorUse,
  parentOf,
  unwrap
} from "../../../src/kit/index.js"
import { finalChecks, leadingChecks, lineageOf, nameOf } from "./lineage.js"

const HARMLESS_CALL =
  /^(test|includes|startsWith|endsWith|trim|to(Lower|Upper)Case|has|is(Safe)?Integer|isFinite|isNaN|getTime)$/

/** Whether a predicate could throw on a value that an earlier check rejected. */
export function mayThrow(predicate: Node | undefined): boolean {
  const fn = predicate && definitionOf(predicate)
  if (!isFunction(fn)) return true
  return descendantsOf(fn.body).some((node) => {
    if (isCall(node)) return !isMember(node.callee) || !HARMLESS_CALL.test(keyOf(node.callee) ?? "")
    if (node.type === "MemberExpression")
      return isMember(unwrap(node.object)) && (unwrap(node.object) as typeof node).computed
    return node.type === "NewExpression" || node.type === "ThrowStatement" || isNamed(node, "BigInt")
  })
}

const LOWER_BOUND = /^(is)?(min|nonEmpty(String)?$|greaterThan|positive|nonNegative(?!Int))/i
const UPPER_BOUND = /^(is)?(max|lessThan|negative|nonPositive)/i

function canBothFail(one: Pick<Link, "api">, other: Pick<Link, "api">): boolean {
  const names = [nameOf(one), nameOf(other)]
  return !names.some((name) => LOWER_BOUND.test(name)) || !names.some((name) => UPPER_BOUND.test(name))
}

export const asksForAllErrors = ({ identifiers }: Module): boolean =>
  (identifiers.get("errors") ?? [])
    .map(parentOf)
    .some((entry) => entry?.type === "ObjectProperty" && literalOf(entry.value) === "all")

export const makesStandardSchema = ({ identifiers }: Module): boolean =>
  identifiers.has("standardSchemaV1") || identifiers.has("toStandardSchemaV1")

/** Whether the code shows that it matters if the later checks run after this one has failed. */
export const mustStop = (use: OperatorUse): boolean =>
  use.later.some((link) => link.api === "Schema.filter" && mayThrow(link.args[0])) ||
  (asksForAllErrors(moduleOf(use.node)) && leadingChecks(use.later).some((link) => canBothFail(use, link)))

/** Whether a call makes a schema of which two checks can fail at once. */
export function stacksChecks(call: Node): boolean {
  if (calleeApiOf(call)?.startsWith("Effect.")) return false
  const checks = finalChecks(lineageOf(call))
  return checks.some((check, index) => checks.slice(index + 1).some((other) => canBothFail(check, other)))
}
