// Date text that the two versions read differently.
import semver from "semver"
import {
  constant,
  isCall,
  isMember,
  type Module,
  moduleOf,
  type Node,
  outermost,
  parentOf,
  type PlainRule,
  textOf
} from "../../../src/kit/index.js"
import { applicationsIn, nameOf } from "../checking/lineage.js"

/** `isNaN(date.getTime())` shows that an Invalid Date is expected. */
const expectsInvalidDates = ({ identifiers, text }: Module): boolean =>
  text.includes("Invalid Date") ||
  (identifiers.get("getTime") ?? []).some((name) => {
    const read = parentOf(parentOf(name) as Node)
    const test = read && parentOf(read)
    return isCall(test) && /\bis(NaN|Finite)$/.test(textOf(test.callee))
  })

/** Whether a filter that rejected an Invalid Date in v3 too is applied to it at once. */
function isValidated(schema: Node): boolean {
  const holder = parentOf(outermost(schema))
  const call = isMember(holder) ? parentOf(holder) : holder
  return call !== undefined && applicationsIn(call).some(({ link }) => /Date$/.test(nameOf(link)))
}

export const mayBeInvalidDate = (rule: PlainRule): PlainRule => ({
  ...rule,
  differs: "An Invalid Date is rejected, and so is text that gives one.",
  rewrite: (use) => {
    if (isValidated(use.node)) return rule.rewrite(use)
    use.note("invalid-dates")
    if (expectsInvalidDates(moduleOf(use.node))) {
      use.review({
        message: "This file tests for an Invalid Date. v3 let one through this schema, and v4 rejects it.",
        fix: "To keep it, use `Schema.instanceOf(Date)`, and from text `SchemaTransformation.dateFromString`.",
        oncePerDeclaration: true
      })
    }
    return rule.rewrite(use)
  }
})

const READS_UTC = ">=3.16.12"

export const dateTimeUtc: PlainRule = {
  ...constant("Schema.DateTimeUtcFromString", "Schema.DateTimeUtc"),
  differs:
    "Text that names a zone is read in that zone. Before effect 3.16.12, text without one may have been read as local time.",
  rewrite: (use) => {
    use.note("zone-names")
    const range = semver.validRange(use.options.from)
    const release = range === null || !/\d\.\d/.test(use.options.from ?? "") ? null : semver.minVersion(range)
    if (release?.major === 3 && !semver.satisfies(release, READS_UTC)) {
      use.review({
        message: `Releases as old as effect ${release.version} read text without a zone, such as "2024-03-01T10:00:00", as local time. v4 reads it as UTC.`,
        fix: "If such text comes in and the program does not run in UTC, add the offset before decoding.",
        oncePerDeclaration: true
      })
    }
    return "Schema.DateTimeUtcFromString"
  }
}
