// v4's date schemas reject an Invalid Date. Where the code shows that it expects one, they give way to `instanceOf`.
import {
  callOf,
  definitionOf,
  isCall,
  keyOf,
  type Link,
  type Module,
  moduleOf,
  type Node,
  type OperatorUse,
  parentOf,
  type PlainRule,
  textOf
} from "../../../src/kit/index.js"
import { subjectOf } from "../../effect/shapes/shapes.js"
import { appliedTo, leadingChecks, lineageBefore, nameOf } from "./lineage.js"

const isTimeOfDate = (node: Node | undefined): boolean =>
  isCall(node)
    ? /^(getTime|valueOf)$/.test(keyOf(node.callee) ?? "")
    : node?.type === "UnaryExpression" && node.operator === "+"

/** `isNaN(date.getTime())` shows that an Invalid Date is expected. */
const expectsInvalidDates = ({ identifiers, text }: Module): boolean =>
  text.includes("Invalid Date") ||
  ["isNaN", "isFinite"]
    .flatMap((name) => identifiers.get(name) ?? [])
    .some((name) => isTimeOfDate((callOf(name) ?? callOf(parentOf(name) as Node))?.arguments[0]))

/** A filter that has its own words for an Invalid Date. */
const wordsIt = (check: Link): boolean =>
  nameOf(check) === "validDate"
    ? check.args.length > 0
    : nameOf(check) === "filter" &&
      check.args.some((given) => /\bis(NaN|Finite|Valid)/.test(textOf(definitionOf(given))))

/** For a use of `DateFromString` or `DateFromSelf`: what becomes of an Invalid Date after it. */
function fateOf(schema: Node): "kept" | "rejected" | "unknown" {
  const checks = leadingChecks(appliedTo(schema))
  if (checks.some(wordsIt)) return "kept"
  if (checks.some((check) => nameOf(check).endsWith("Date"))) return "rejected"
  return expectsInvalidDates(moduleOf(schema)) ? "kept" : "unknown"
}

const isValue = (node: Node): boolean =>
  !/^TS(TypeReference|TypeQuery|QualifiedName)$/.test(parentOf(node)?.type ?? "") && !node.type.startsWith("TS")

/** `lenient` lets an Invalid Date through, as v3 did. */
export const mayBeInvalidDate = (rule: PlainRule, lenient: string): PlainRule => ({
  ...rule,
  becomes: `${rule.becomes}, or \`${lenient}\` where the code tests for an Invalid Date`,
  differs: "Otherwise an Invalid Date is rejected, and so is text that gives one.",
  rewrite: (use) => {
    const fate = isValue(use.node) ? fateOf(use.node) : "rejected"
    if (fate === "unknown") use.note("invalid-dates")
    return fate === "kept" ? lenient : rule.rewrite(use)
  }
})

/** Whether the subject, once migrated, still lets an Invalid Date through. */
export function mayHoldInvalidDate(use: OperatorUse): boolean {
  const subject = subjectOf(use)
  const { form, isDeclared } = subject.to ?? subject
  const [base] = lineageBefore(use)
  return (
    form !== "other" ||
    isDeclared === true ||
    (base !== undefined && /^DateFrom(String|Self)$/.test(nameOf(base)) && fateOf(base.node) === "kept")
  )
}
