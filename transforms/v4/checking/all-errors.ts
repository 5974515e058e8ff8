// Under `errors: "all"`, v3 stopped at a value's first failing filter. v4 runs on.
import {
  type Advice,
  calleeApiOf,
  constantValueOf,
  type Context,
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
  textOf,
  unwrap
} from "../../../src/kit/index.js"
import { optionIn } from "../../effect/shapes/api-shapes.js"
import { anyWithin, type Shape } from "../../effect/shapes/shape.js"
import { shapeOrUnknown } from "../../effect/shapes/shapes.js"
import { callsBehind, finalChecks, leadingChecks, lineageBefore, lineageOf, nameOf } from "./lineage.js"

const HARMLESS_CALL =
  /^(test|includes|startsWith|endsWith|trim|to(Lower|Upper)Case|has|is(Safe)?Integer|isFinite|isNaN|getTime)$/

/** `new URL(text)`, `JSON.parse(text)`, `rows[0].length` and the like. */
function throwsOnBadInput(node: Node): boolean {
  if (node.type === "MemberExpression") {
    const owner = unwrap(node.object)
    return (isMember(owner) && owner.computed) || (isNamed(owner, "JSON") && keyOf(node) === "parse")
  }
  if (node.type === "NewExpression")
    return !/^(Set|Map|Date|ParseResult\.\w+)$/.test(calleeApiOf(node) ?? textOf(node.callee))
  return node.type === "ThrowStatement" || isNamed(node, "BigInt")
}

const codeOf = (predicate: Node | undefined): Array<Node> | undefined => {
  const fn = predicate && definitionOf(predicate)
  return isFunction(fn) ? descendantsOf(fn.body) : undefined
}

/** Whether a predicate could throw on a value that an earlier check rejected. */
export const mayThrow = (predicate: Node | undefined): boolean =>
  codeOf(predicate)?.some((node) =>
    isCall(node) ? !isMember(node.callee) || !HARMLESS_CALL.test(keyOf(node.callee) ?? "") : throwsOnBadInput(node)
  ) ?? true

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

const listsIssues = ({ identifiers }: Module): boolean =>
  identifiers.has("ArrayFormatter") || identifiers.has("listIssues")

/** Whether the code shows that it matters if the later checks run after this one has failed. */
export const mustStop = (use: OperatorUse): boolean =>
  use.later.some((link) => link.api === "Schema.filter" && mayThrow(link.args[0])) ||
  (asksForAllErrors(moduleOf(use.node)) && leadingChecks(use.later).some((link) => canBothFail(use, link)))

/** Whether this check must be kept from what its subject rejects, whose checks are written somewhere else. */
export function mustBeShielded(use: OperatorUse): boolean {
  const checks = finalChecks(lineageBefore(use))
  if (checks.length === 0 || leadingChecks(use.earlier).length > 0) return false
  const module = moduleOf(use.node)
  const predicate = use.api === "Schema.filter" ? use.args[0] : undefined
  if (codeOf(predicate)?.some(throwsOnBadInput)) return true
  if (predicate && mayThrow(predicate) && (asksForAllErrors(module) || makesStandardSchema(module))) return true
  return (
    hasMessage(use.args) &&
    asksForAllErrors(module) &&
    !listsIssues(module) &&
    checks.some((check) => canBothFail(check, use))
  )
}

/** The rest of a tuple is not known. */
const converts = ({ form, key, hasRest }: Shape): boolean =>
  (form === "tuple" && hasRest === true) || form === "transformation" || form === "class" || key === "transformed"
const parsesInTwoRounds = ({ form, hasRenamedKeys, fields }: Shape): boolean =>
  form !== "class" &&
  hasRenamedKeys === true &&
  fields.size > 1 &&
  [...fields.values()].some((field) => anyWithin(field, converts))

/** A count of items that v3 listed beside the items' faults. One item at least cannot fail beside any. */
export const countsItems = (api: string | undefined, [count]: ReadonlyArray<Node>): boolean =>
  /^Schema\.(m(in|ax)Items|itemsCount)$/.test(api ?? "") && !(api === "Schema.minItems" && constantValueOf(count) === 1)

const hasMessage = (args: ReadonlyArray<Node>): boolean => optionIn(args.at(-1), "message") !== undefined

/** How v4's list of all the errors of `schema` differs, where the file that defines it could not know that they are asked for. */
function listGapOf(use: Context, schema: Node | undefined): Advice | undefined {
  const shape = shapeOrUnknown(schema)
  const calls = callsBehind(schema)
  const renames = calls.filter((call) => /^Schema\.(fromKey|rename|encodeKeys)$/.test(calleeApiOf(call) ?? ""))
  const isUnseen = renames.length > 0 && !anyWithin(shape, ({ hasRenamedKeys }) => hasRenamedKeys === true)
  // A file that reads issues gets a helper that parses in one round.
  const isPlain = renames.map(moduleOf).some((module) => !listsIssues(module) && !makesStandardSchema(module))
  if (isPlain && (isUnseen || anyWithin(shape, parsesInTwoRounds))) {
    return {
      message:
        "v4 checks the input of a struct with renamed keys first, and converts its fields only if that passes. So one list of errors may lack the failed conversions.",
      fix: "If a form must show every fault at once, decode under the input's keys and rename afterwards."
    }
  }
  const unaware = calls.filter((call) => !asksForAllErrors(moduleOf(call)))
  const isSkipped = (call: Node): boolean =>
    isCall(call) &&
    countsItems(calleeApiOf(call), call.arguments) &&
    !hasMessage(call.arguments) &&
    !makesStandardSchema(moduleOf(call))
  if (unaware.some(isSkipped)) {
    return {
      message: "This schema counts the items of an array. Once an item has failed, v4 no longer lists a wrong count.",
      fix: "If both must be shown, check the count on the parent struct, or before the items are decoded."
    }
  }
  const showsText = !use.api.endsWith("standardSchemaV1") && !listsIssues(moduleOf(use.node))
  const saysMore = (call: Node): boolean =>
    stacksChecks(call) && finalChecks(lineageOf(call)).some(({ args }) => hasMessage(args))
  return showsText && unaware.some(saysMore)
    ? {
        message:
          "v3 stopped at a value's first failed filter. In v4, `error.message` has the messages of the later ones too.",
        fix: "Where only the first should show, add `.abort()` to the earlier checks."
      }
    : undefined
}

/** For a place that asks for all the errors of `schema`. */
export function reviewAllErrors(use: Context, schema: Node | undefined): void {
  const gap = listGapOf(use, schema)
  if (gap) use.review({ ...gap, oncePerDeclaration: true })
}

/** Whether a call makes a schema of which two checks can fail at once. */
export function stacksChecks(call: Node): boolean {
  if (calleeApiOf(call)?.startsWith("Effect.")) return false
  const checks = finalChecks(lineageOf(call))
  return checks.some((check, index) => checks.slice(index + 1).some((other) => canBothFail(check, other)))
}
