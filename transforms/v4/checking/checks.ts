// What built-in and custom filters share: annotations, stopping early, and where a check may be put.
import {
  call,
  calleeApiOf,
  code,
  definitionOf,
  descendantsOf,
  isCall,
  isFunction,
  isLaidOutInLines,
  isMember,
  isNamed,
  keyOf,
  list,
  method,
  type Node,
  type OperatorUse,
  type Part,
  type Step,
  unwrap,
  wrapped
} from "../../../src/kit/index.js"
import { subjectOf } from "../../effect/shapes/shapes.js"
import { convertAnnotations } from "../annotating/convert.js"

export const asDuration = (input: Node): Part =>
  calleeApiOf(input)?.startsWith("Duration.") ? input : code`Duration.fromInputUnsafe(${input})`

const HARMLESS_CALL =
  /^(test|includes|startsWith|endsWith|trim|to(Lower|Upper)Case|has|is(Safe)?Integer|isFinite|isNaN|getTime)$/

/** Whether a predicate could throw on a value that an earlier check rejected. */
function mayThrow(predicate: Node | undefined): boolean {
  const fn = predicate && definitionOf(predicate)
  if (!isFunction(fn)) return true
  return descendantsOf(fn.body).some((node) => {
    if (isCall(node)) return !isMember(node.callee) || !HARMLESS_CALL.test(keyOf(node.callee) ?? "")
    if (node.type === "MemberExpression")
      return isMember(unwrap(node.object)) && (unwrap(node.object) as typeof node).computed
    return node.type === "NewExpression" || node.type === "ThrowStatement" || isNamed(node, "BigInt")
  })
}

/** v4 throws when a check is put on a suspend. */
export function checkable(use: OperatorUse): Array<Step> {
  const subject = subjectOf(use)
  return subject.form === "suspend" && !subject.hasChecks ? [wrapped((schema) => code`Schema.Union([${schema}])`)] : []
}

/** A v4 check and its arguments, short of the annotations. */
export type Check = readonly [name: string, ...args: ReadonlyArray<Part>]

export function checkSteps(use: OperatorUse, [name, ...args]: Check, annotations: Node | undefined): Array<Step> {
  const { bag, steps, lateMessage } = convertAnnotations(annotations, use, "filter")
  // v3 stopped at the first failing filter; under `errors: "all"` v4 runs on.
  const stops = use.later.some((link) => link.api === "Schema.filter" && mayThrow(link.args[0]))
  const made = (...all: ReadonlyArray<Part>): Part => [name, list("(", all, ")", isLaidOutInLines(use.args[0]))]
  // A method call after `makeFilter(...)` would cost its predicate the type of its input.
  const plain =
    stops && name.endsWith(".makeFilter")
      ? made(...args, bag ?? "undefined", "true")
      : [made(...args, ...(bag ? [bag] : [])), stops ? ".abort()" : ""]
  const check = lateMessage ? call("SchemaCompat.withMessage", plain, lateMessage) : plain
  return [...checkable(use), method("check", check), ...steps]
}
