// What built-in and custom filters share: annotations, stopping early, and where a check may be put.
import {
  call,
  calleeApiOf,
  code,
  isLaidOutInLines,
  list,
  method,
  moduleOf,
  type Node,
  type OperatorUse,
  type Part,
  piped,
  type Step,
  wrapped
} from "../../../src/kit/index.js"
import { helperIfFaithful } from "../../effect/helpers/faithful.js"
import { optionIn } from "../../effect/shapes/api-shapes.js"
import { subjectOf } from "../../effect/shapes/shapes.js"
import { convertAnnotations } from "../annotating/convert.js"
import { asksForAllErrors, countsItems, makesStandardSchema, mustBeShielded, mustStop } from "../checking/all-errors.js"
import { afterUpperBound } from "../checking/not-a-number.js"

export const asDuration = (input: Node): Part =>
  calleeApiOf(input)?.startsWith("Duration.") ? input : code`Duration.fromInputUnsafe(${input})`

/** v4 throws when a check is put on a suspend. */
export function checkable(use: OperatorUse): Array<Step> {
  const subject = subjectOf(use)
  return subject.form === "suspend" && !subject.hasChecks ? [wrapped((schema) => code`Schema.Union([${schema}])`)] : []
}

/** v3 listed a wrong count of items beside the faults of the items. A message of its own shows that someone reads the list. */
function besideItems(use: OperatorUse, annotations: Node | undefined): string | undefined {
  if (!countsItems(use.api, use.args) || subjectOf(use).hasChecks) return undefined
  const module = moduleOf(use.node)
  const isRead = asksForAllErrors(module) || makesStandardSchema(module) || optionIn(annotations, "message")
  return isRead
    ? helperIfFaithful(use, "checkAlways", 'With `errors: "all"`, v4 skips this check once an item has failed.')
    : undefined
}

/** A v4 check and its arguments, short of the annotations. */
export type Check = readonly [name: string, ...args: ReadonlyArray<Part>]

export function checkSteps(use: OperatorUse, [name, ...args]: Check, annotations: Node | undefined): Array<Step> {
  const { bag, steps, lateMessage } = convertAnnotations(annotations, use, "filter", subjectOf(use))
  const stops = mustStop(use)
  const made = (...all: ReadonlyArray<Part>): Part => [name, list("(", all, ")", isLaidOutInLines(use.args[0]))]
  // A method call after `makeFilter(...)` would cost its predicate the type of its input.
  const plain =
    stops && name.endsWith(".makeFilter")
      ? made(...args, bag ?? "undefined", "true")
      : [made(...args, ...(bag ? [bag] : [])), stops ? ".abort()" : ""]
  const guard = afterUpperBound(use, name)
  // The message must also be given for NaN, so it goes on last.
  const isLast = lateMessage !== undefined && guard.length > 0
  const check = lateMessage && !isLast ? call("SchemaCompat.withMessage", plain, lateMessage) : plain
  const always = besideItems(use, annotations)
  const shield = mustBeShielded(use) && helperIfFaithful(use, "stopOnFailure")
  return [
    ...checkable(use),
    ...(shield ? [piped(shield)] : []),
    always === undefined ? method("check", check) : piped(call(always, check)),
    ...guard,
    ...(isLast ? [piped(call("SchemaCompat.ownMessage", lateMessage))] : []),
    ...steps
  ]
}
