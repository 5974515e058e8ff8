import {
  call,
  calleeApiOf,
  closest,
  code,
  constant,
  defineTransform,
  isCall,
  moduleOf,
  type Node,
  type OperatorRule,
  parentOf,
  type Part,
  piped,
  type PlainRule,
  sequence,
  table,
  verbatim,
  withName,
  wrapped
} from "../../src/kit/index.js"
import { helperConstant, helperOr } from "../effect/helpers/faithful.js"
import { asDuration } from "./filtering/checks.js"
import { withUpperBound } from "./checking/not-a-number.js"

const expressions = {
  ULID: "Schema.String.check(Schema.isULID())",
  Positive: "Schema.Number.check(Schema.isGreaterThan(0))",
  NonNegative: "Schema.Number.check(Schema.isGreaterThanOrEqualTo(0))",
  Uint8: "Schema.Number.check(Schema.isBetween({ minimum: 0, maximum: 255 }))",
  BooleanFromString: 'Schema.Literals(["true", "false"]).transform([true, false])',
  Not: "Schema.Literals([true, false]).transform([false, true])"
}

const upperBounded = {
  Negative: "Schema.Number.check(Schema.isLessThan(0))",
  NonPositive: "Schema.Number.check(Schema.isLessThanOrEqualTo(0))"
}

const frequent = {
  UUID: "Schema.String.check(Schema.isGUID())",
  NonEmptyTrimmedString: "Schema.Trimmed.check(Schema.isNonEmpty())"
}

const OFTEN = 3

/** Spelled out, unless that would repeat itself, or stand in a template string. */
const sharedIfFrequent = (to: string, api: string): PlainRule => ({
  ...constant(to, api),
  becomes: `\`${to}\`, or a helper of the old name in a file that has it ${OFTEN} times or more`,
  rewrite: ({ node, options }) => {
    const name = api.slice("Schema.".length)
    const isShared =
      (moduleOf(node).identifiers.get(name)?.length ?? 0) >= OFTEN ||
      closest(node, ({ type }) => type === "TemplateLiteral") !== undefined
    return isShared && options.prefer === "faithful" ? `SchemaCompat.${name}` : to
  }
})

const clamps: Record<string, [order: string, example: string]> = {
  clamp: ["Order.Number", "Schema.Number.pipe(Schema.clamp(0, 1))"],
  clampBigInt: ["Order.BigInt", "Schema.BigIntFromSelf.pipe(Schema.clampBigInt(0n, 1n))"],
  clampDuration: ["Duration.Order", 'Schema.DurationFromSelf.pipe(Schema.clampDuration(1, "1 second"))'],
  clampBigDecimal: [
    "BigDecimal.Order",
    "Schema.BigDecimalFromSelf.pipe(Schema.clampBigDecimal(BigDecimal.fromBigInt(0n), BigDecimal.fromBigInt(1n)))"
  ]
}

const clamp = ([order, example]: [string, string]): OperatorRule => ({
  becomes: `\`SchemaCompat.clamp(${order}, minimum, maximum)\``,
  example,
  calling: "curried",
  rewrite: (use) => {
    const helper = helperOr(use, "clamp")
    const bound = (node: Node): Part => (order === "Duration.Order" ? asDuration(node) : node)
    return helper === undefined ? undefined : [piped(call(helper, order, ...use.args.map(bound)))]
  }
})

const head = (helper: string, calling: OperatorRule["calling"], example: string): OperatorRule => ({
  becomes: `\`SchemaCompat.${helper}\``,
  example,
  calling,
  rewrite: (use) => {
    const name = helperOr(use, helper)
    return name === undefined ? undefined : [wrapped((array) => call(name, array, ...use.args))]
  }
})

export default defineTransform({
  id: "built-ins",
  kind: "restructure",
  summary: "Rebuilds the ready-made schemas that v4 dropped: UUID, Positive, clamp and others",
  pullsIn: ["wire-formats"],
  rules: {
    ...table("Schema", expressions, constant),
    ...table("Schema", upperBounded, (to, api) => withUpperBound(constant(to, api), to)),
    ...table("Schema", frequent, sharedIfFrequent),
    ...table(
      "Schema",
      {
        "BigIntFromNumber BigDecimalFromNumber BooleanFromUnknown OptionFromNonEmptyTrimmedString ArrayFormatterIssue":
          null
      },
      (_, api) => helperConstant(api.slice("Schema.".length), api)
    ),
    "Schema.NonNaN": {
      ...constant("Schema.Number.check(Schema.makeFilter((n) => !Number.isNaN(n)))", "Schema.NonNaN"),
      rewrite: () => sequence("Schema.Number.check(Schema.makeFilter(", verbatim("(n) => !Number.isNaN(n)"), "))")
    },
    "Schema.Void": {
      becomes: "Unchanged",
      differs: "Any value decodes to `undefined`; v3 passed it through.",
      rewrite: (use) => {
        const union = parentOf(use.node)
        if (!isCall(union) || calleeApiOf(union) !== "Schema.Union" || union.arguments.at(-1) === use.node)
          return void use.note("void")
        return void use.review({
          message:
            "`Void` takes any value before the later members can. v3 passed it through, and v4 makes it `undefined`.",
          fix: "Write `Schema.Undefined`, or put `Schema.Void` last."
        })
      }
    },
    "Schema.split": {
      becomes: "`SchemaCompat.split`",
      example: 'Schema.split(",")',
      rewrite: (use) => {
        const helper = helperOr(use, "split", { differs: '`SchemaGetter.split` decodes "" to `[]`; v3 gave `[""]`.' })
        return helper && withName(use, helper)
      }
    }
  },
  operators: {
    ...table("Schema", clamps, clamp),
    "Schema.head": head("head", "unary", "Schema.head(Schema.Array(Schema.Int))"),
    "Schema.headNonEmpty": head("headOrElse", "unary", "Schema.headNonEmpty(Schema.NonEmptyArray(Schema.Int))"),
    "Schema.headOrElse": head(
      "headOrElse",
      { dataFirst: ([first, second]) => second !== undefined || !/Function/.test(first?.type ?? "") },
      "Schema.headOrElse(Schema.Array(Schema.Int), () => 0)"
    ),
    "Schema.parseNumber": {
      becomes: "`.pipe(Schema.decodeTo(SchemaCompat.NumberFromString))`",
      example: "Schema.parseNumber(Schema.Trim)",
      calling: "unary",
      rewrite: (use) => [piped(code`Schema.decodeTo(${helperOr(use, "NumberFromString") ?? ""})`)]
    }
  }
})
