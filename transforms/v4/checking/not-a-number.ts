// To v4's upper bounds NaN is less than any number, and text such as "NaN" converts to it.
import {
  code,
  type Context,
  type Link,
  type Node,
  type OperatorUse,
  type Part,
  piped,
  type Step
} from "../../../src/kit/index.js"
import { helperIfFaithful } from "../../effect/helpers/faithful.js"
import { subjectOf } from "../../effect/shapes/shapes.js"
import { finalChecks, leadingChecks, lineageBefore, lineageOf, nameOf } from "./lineage.js"

const PASSES_NAN = /^(is)?(lessThan(OrEqualTo)?|negative|nonPositive)$/i
const REJECTS_NAN =
  /^(is)?(int|finite|nonNaN|multipleOf|between|greaterThan(OrEqualTo)?|positive|nonNegative(Int)?|natural)$/i

const rejectsNaN = (checks: ReadonlyArray<Link>): boolean => checks.some((check) => REJECTS_NAN.test(nameOf(check)))
const helperFor = (use: Context): string | undefined =>
  helperIfFaithful(use, "rejectNaN", 'NaN passes this upper bound in v4, and text such as "NaN" converts to it.')

/** What must follow the check that `use` became. */
export function afterUpperBound(use: OperatorUse, check: string): Array<Step> {
  if (!PASSES_NAN.test(nameOf({ api: check }))) return []
  if (rejectsNaN([...finalChecks(lineageBefore(use)), ...leadingChecks(use.later)])) return []
  if (subjectOf(use).form === "number") {
    use.note("nan-bounds")
    return []
  }
  const helper = helperFor(use)
  return helper === undefined ? [] : [piped(helper)]
}

/** The target of a conversion, which may now be handed NaN. */
export function asTarget(to: Node, use: Context): Part {
  const lineage = lineageOf(to)
  const checks = finalChecks(lineage)
  const isOpen =
    /^(Number|Negative|NonPositive)$/.test(nameOf(lineage[0] ?? { api: undefined })) &&
    checks.some((check) => PASSES_NAN.test(nameOf(check))) &&
    !rejectsNaN(checks)
  const helper = isOpen ? helperFor(use) : undefined
  return helper === undefined ? to : code`${helper}(${to})`
}
