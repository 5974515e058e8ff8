// To v4's upper bounds NaN is less than any number, and text such as "NaN" converts to it.
import {
  callOf,
  code,
  type Context,
  type Link,
  type Module,
  moduleOf,
  type Node,
  type OperatorUse,
  parentOf,
  type Part,
  piped,
  type PlainRule,
  type Step
} from "../../../src/kit/index.js"
import { helperIfFaithful } from "../../effect/helpers/faithful.js"
import { subjectOf } from "../../effect/shapes/shapes.js"
import { mayHoldInvalidDate } from "./invalid-dates.js"
import { finalChecks, leadingChecks, lineageBefore, lineageOf, nameOf } from "./lineage.js"

const PASSES_NAN = /^(is)?(lessThan(OrEqualTo)?(Date)?|negative|nonPositive)$/i
const REJECTS_NAN =
  /^(is)?(int|finite|nonNaN|multipleOf|validDate|(between|greaterThan(OrEqualTo)?)(Date)?|positive|nonNegative(Int)?|natural)$/i

const rejectsNaN = (checks: ReadonlyArray<Link>): boolean => checks.some((check) => REJECTS_NAN.test(nameOf(check)))
const helperFor = (use: Context): string | undefined => helperIfFaithful(use, "rejectNaN")

const mayMakeNaN = ({ identifiers }: Module): boolean =>
  ["NaN", "parseFloat", "parseInt", "valueAsNumber"].some((name) => identifiers.has(name)) ||
  (identifiers.get("Number") ?? []).some((name) => callOf(name) !== undefined)

/** `Schema.Negative` and `Schema.NonPositive`. */
export const withUpperBound = (rule: PlainRule, schema: string): PlainRule => ({
  ...rule,
  rewrite: (use) => {
    const helper =
      mayMakeNaN(moduleOf(use.node)) && !parentOf(use.node)?.type.startsWith("TS")
        ? helperFor(use)
        : void use.note("nan-bounds")
    return helper === undefined ? rule.rewrite(use) : code`${schema}.pipe(${helper})`
  }
})

/** What must follow the check that `use` became. */
export function afterUpperBound(use: OperatorUse, check: string): Array<Step> {
  if (!PASSES_NAN.test(nameOf({ api: check }))) return []
  if (check.endsWith("Date") && !mayHoldInvalidDate(use)) return []
  if (rejectsNaN([...finalChecks(lineageBefore(use)), ...leadingChecks(use.later)])) return []
  if (subjectOf(use).form === "number" && !mayMakeNaN(moduleOf(use.node))) {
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
    checks.some((check) => PASSES_NAN.test(nameOf(check)) && !mayMakeNaN(moduleOf(check.node))) &&
    !rejectsNaN(checks)
  const helper = isOpen ? helperFor(use) : undefined
  return helper === undefined ? to : code`${helper}(${to})`
}
