import {
  bagValues,
  code,
  constantOf,
  constantValueOf,
  defineTransform,
  isNamed,
  isSpread,
  keyOf,
  type Node,
  object,
  type OperatorRule,
  type OperatorUse,
  ownerOf,
  type Part,
  type PlainRule,
  table,
  unwrap,
  verbatim
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { optionIn } from "../effect/shapes/api-shapes.js"
import { asDuration, type Check, checkSteps } from "./filtering/checks.js"
import { customFilter } from "./filtering/custom-filter.js"
import { mayHoldInvalidDate } from "./checking/invalid-dates.js"
import { finalChecks, lineageBefore, nameOf } from "./checking/lineage.js"

interface Filter {
  /** The schema that the example applies it to, and the arguments there. Their count tells where the annotations start. */
  readonly sample: readonly [schema: string, ...args: ReadonlyArray<string>]
  readonly becomes: string
  readonly differs?: string
  readonly check: (args: ReadonlyArray<Node>, use: OperatorUse) => Check | undefined
}

const same = (name: string, ...sample: Filter["sample"]): Filter => ({
  sample,
  becomes: name,
  check: (args) => [`Schema.${name}`, ...args]
})
const custom = (predicate: string): Check => ["Schema.makeFilter", verbatim(predicate)]

function isInfinite(bound: Node | undefined): boolean {
  const value = bound && unwrap(constantOf(bound))
  if (value?.type === "UnaryExpression") return isInfinite(value.argument)
  return (
    isNamed(value, "Infinity") ||
    (value !== undefined && isNamed(ownerOf(value), "Number") && (keyOf(value) ?? "").endsWith("_INFINITY"))
  )
}

const COMPARISONS = { greaterThan: ">", greaterThanOrEqualTo: ">=", lessThan: "<", lessThanOrEqualTo: "<=" }
const SIGNS = {
  positive: "GreaterThan",
  negative: "LessThan",
  nonNegative: "GreaterThanOrEqualTo",
  nonPositive: "LessThanOrEqualTo"
}
const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

/** Per suffix: a schema of that type, two bounds, and its zero. */
const ORDERED: Record<string, readonly [schema: string, low: string, high: string, zero?: string]> = {
  "": ["Schema.Number", "1", "5", "0"],
  BigInt: ["Schema.BigIntFromSelf", "1n", "5n", "0n"],
  Date: ["Schema.DateFromSelf", "new Date(1)", "new Date(5)"],
  BigDecimal: [
    "Schema.BigDecimalFromSelf",
    "BigDecimal.fromBigInt(1n)",
    "BigDecimal.fromBigInt(5n)",
    "BigDecimal.fromBigInt(0n)"
  ],
  Duration: ["Schema.DurationFromSelf", '"1 second"', "Duration.seconds(5)"]
}

function orderedFilters([suffix, [schema, low, high, zero]]: [string, (typeof ORDERED)[string]]): Array<
  [string, Filter]
> {
  const checkOf = (relation: string): string =>
    suffix === "Duration" ? `makeIs${relation}({ order: Duration.Order })` : `is${relation}${suffix}`
  const bound = (node: Node): Part => (suffix === "Duration" ? asDuration(node) : node)
  const comparison = ([name, operator]: [string, string]): [string, Filter] => [
    name + suffix,
    {
      sample: [schema, low],
      becomes: checkOf(capitalized(name)),
      // An infinite bound throws when v4 builds the check.
      check: ([limit]) =>
        limit &&
        (isInfinite(limit)
          ? ["Schema.makeFilter", code`(n) => n ${operator} ${limit}`]
          : [`Schema.${checkOf(capitalized(name))}`, bound(limit)])
    }
  ]
  const between: Filter = {
    sample: [schema, low, high],
    becomes: checkOf("Between"),
    check: ([minimum, maximum]) => {
      if (!minimum || !maximum) return undefined
      if (isInfinite(minimum) && isInfinite(maximum)) return custom("(n) => !Number.isNaN(n)")
      if (isInfinite(minimum) || isInfinite(maximum))
        return isInfinite(maximum)
          ? ["Schema.isGreaterThanOrEqualTo", minimum]
          : ["Schema.isLessThanOrEqualTo", maximum]
      const entry = (key: string, node: Node): Part =>
        isNamed(node, key) && suffix !== "Duration" ? node : code`${key}: ${bound(node)}`
      return [`Schema.${checkOf("Between")}`, object([entry("minimum", minimum), entry("maximum", maximum)])]
    }
  }
  const sign = ([name, relation]: [string, string]): [string, Filter] => [
    name + suffix,
    { sample: [schema], becomes: checkOf(relation), check: () => [`Schema.${checkOf(relation)}`, zero ?? ""] }
  ]
  return [
    ...Object.entries(COMPARISONS).map(comparison),
    [`between${suffix}`, between],
    ...(zero === undefined ? [] : Object.entries(SIGNS).map(sign))
  ]
}

const TEXT = "Schema.String"
const LIST = "Schema.Array(Schema.String)"

const atMost = (schema: string): Filter => ({
  ...same("isMaxLength", schema, "3"),
  check: ([limit]) => limit && (isInfinite(limit) ? custom("() => true") : ["Schema.isMaxLength", limit])
})

const exactLength = (schema: string): Filter => ({
  sample: [schema, "3"],
  becomes: "isBetweenLength",
  check: ([length]) => {
    const range =
      length && constantOf(length).type === "ObjectExpression"
        ? bagValues(length, ["min", "max"])
        : length && [length, length]
    return range && ["Schema.isBetweenLength", ...range]
  }
})

const remainders =
  "v4 computes the remainder differently, so results differ for fractions such as 1.4000000000000001 and for very large or small numbers."

const filters: Record<string, Filter> = {
  ...Object.fromEntries(Object.entries(ORDERED).flatMap(orderedFilters)),
  minLength: same("isMinLength", TEXT, "1"),
  minItems: same("isMinLength", LIST, "1"),
  maxLength: atMost(TEXT),
  maxItems: atMost(LIST),
  length: exactLength(TEXT),
  itemsCount: exactLength(LIST),
  nonEmptyString: same("isNonEmpty", TEXT),
  pattern: same("isPattern", TEXT, "/^a/"),
  startsWith: same("isStartingWith", TEXT, '"a"'),
  endsWith: same("isEndingWith", TEXT, '"a"'),
  includes: same("isIncluding", TEXT, '"a"'),
  trimmed: same("isTrimmed", TEXT),
  lowercased: same("isLowercased", TEXT),
  uppercased: same("isUppercased", TEXT),
  capitalized: same("isCapitalized", TEXT),
  uncapitalized: same("isUncapitalized", TEXT),
  int: same("isInt", "Schema.Number"),
  finite: same("isFinite", "Schema.Number"),
  nonNaN: { sample: ["Schema.Number"], becomes: "makeFilter", check: () => custom("(n) => !Number.isNaN(n)") },
  validDate: {
    sample: ["Schema.instanceOf(Date)"],
    becomes: "makeFilter",
    check: () => custom("(date) => !Number.isNaN(date.getTime())")
  },
  multipleOf: {
    ...same("isMultipleOf", "Schema.Int", "3"),
    differs: remainders,
    check: ([divisor], use) => {
      if (!Number.isInteger(constantValueOf(divisor)))
        use.review({ message: remainders, fix: "Check values near a multiple, or store whole units such as cents." })
      else if (!finalChecks(lineageBefore(use)).some((check) => /int$|^Natural$/i.test(nameOf(check))))
        use.note("remainders")
      return divisor && ["Schema.isMultipleOf", divisor]
    }
  }
}

const CARRIERS: Record<string, string> = {
  [TEXT]: "string",
  [LIST]: "ReadonlyArray<unknown>",
  "Schema.Number": "number",
  "Schema.Int": "number",
  "Schema.BigIntFromSelf": "bigint",
  "Schema.DateFromSelf": "Date",
  "Schema.instanceOf(Date)": "Date",
  "Schema.BigDecimalFromSelf": "BigDecimal.BigDecimal",
  "Schema.DurationFromSelf": "Duration.Duration"
}

/** v4's date schemas reject an Invalid Date themselves. */
const isRedundant = (use: OperatorUse): boolean =>
  use.api === "Schema.validDate" && use.args.length === 0 && !mayHoldInvalidDate(use)

const isOddLength = (bound: Node | undefined): boolean => {
  const length = constantValueOf(bound)
  return typeof length === "number" && (length < 0 || !Number.isInteger(length))
}

function reviewEdges(use: OperatorUse): void {
  if (use.api.endsWith("capitalized")) use.note("astral-letters")
  if (!/(Length|Items|length|itemsCount)$/.test(use.api)) return
  const [min, max] = ["min", "max"].map((key) => optionIn(use.args[0], key))
  if ([use.args[0], min, max].some(isOddLength) || Number(constantValueOf(min)) > Number(constantValueOf(max))) {
    use.review({
      message: "v4 rounds a fractional or negative length, and rejects everything if `min` is above `max`.",
      fix: "Write the whole numbers that you mean."
    })
  }
}

const filterRule = (
  { sample: [schema, ...sampleArgs], becomes, differs, check }: Filter,
  api: string
): OperatorRule => ({
  becomes: `\`.check(Schema.${becomes}(...))\``,
  differs,
  example: `${schema}.pipe(${api}(${sampleArgs.join(", ")}))`,
  calling: "curried",
  carrier: CARRIERS[schema] ?? "unknown",
  rewrite: (use) => {
    if (isRedundant(use)) return []
    if (!use.isCalled || use.args.some(isSpread)) return undefined
    reviewEdges(use)
    const made = check(use.args.slice(0, sampleArgs.length), use)
    return made && checkSteps(use, made, use.args[sampleArgs.length])
  }
})

export default defineTransform({
  id: "filters",
  kind: "restructure",
  summary: "Filters become checks: pipe(minLength(1)) becomes check(isMinLength(1))",
  operators: { ...table("Schema", filters, filterRule), "Schema.filter": customFilter },
  types: table("Schema", { FilterIssue: "FilterIssue", FilterOutput: "Verdict" }, (helper, api): PlainRule => ({
    becomes: `\`SchemaCompat.${helper}\`, which \`SchemaCompat.makeFilter\` takes`,
    example: api,
    rewrite: (use) =>
      helperOr(use, helper, { differs: "v4's filter issue is `{ path, issue }`, not `{ path, message }`." })
  }))
})
