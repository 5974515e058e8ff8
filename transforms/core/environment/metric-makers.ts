// The constructors of metrics and of their boundaries.
import {
  code,
  constantValueOf,
  definitionOf,
  isNamed,
  itemsOf,
  moduleOf,
  type Node,
  objectLiteral,
  objectOf,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  propertyOf,
  type Rules,
  valueOf,
  withName
} from "../../../src/kit/index.js"
import { withArguments, within } from "./forms.js"
import { dropping } from "./properties.js"
import { outOfSight } from "../plain/duals.js"

const described = (description: Node | undefined): Part =>
  description ? [", description", isNamed(description, "description") ? "" : [": ", description]] : ""

/** v4 takes as options what followed the name. */
const withBoundaries = (name: string, convert: (boundaries: Node) => Part): PlainRule => ({
  becomes: `\`${name}(name, { boundaries, description })\``,
  rewrite: (use) => {
    const [, boundaries, description] = use.args
    if (!boundaries) return outOfSight(use, `\`${name}(name, { boundaries })\``)
    if (objectLiteral(boundaries)) return undefined
    return withArguments(
      use,
      name,
      use.args.slice(1),
      code`{ boundaries: ${convert(boundaries)}${described(description)} }`
    )
  }
})

/** v4's constructors drop the boundaries that are not above zero. */
function boundariesFrom(values: Node): Part {
  const source = definitionOf(values)
  const items = source.type === "ArrayExpression" ? itemsOf(source.elements) : undefined
  const arePositive = items?.every((each) => Number(constantValueOf(each)) > 0)
  return arePositive ? code`Metric.boundariesFromIterable(${values})` : code`[...new Set([...${values}, Infinity])]`
}

const series = (name: string): PlainRule => ({
  becomes: `\`${name}\`, after a 0 if it starts there`,
  differs: "v4 drops the boundaries that are not above zero.",
  rewrite: (use) => {
    const options = objectOf(use.args[0])
    const property = options && propertyOf(options, "start")
    const start = property && constantValueOf(valueOf(property))
    if (start === 0) return code`[0, ...${withName(use, name)}]`
    if (!(Number(start) > 0))
      use.review({
        message: "v4 drops the boundaries that are not above zero.",
        fix: "If there are any, list the boundaries in an array that ends in `Infinity`."
      })
    return withName(use, name)
  }
})

const summary = (name: string): PlainRule => ({
  becomes: `\`${name}(name, options)\`, without \`error\``,
  differs: "Its quantiles are numbers or undefined, where they were Options.",
  rewrite: (use) => {
    const options = objectLiteral(use.args[0])
    const id = options && propertyOf(options, "name")
    if (use.args.length > 1) return undefined
    if (!options || !id) return outOfSight(use, `\`${name}(name, { maxAge, maxSize, quantiles })\``)
    if (
      moduleOf(use.node)
        .identifiers.get("quantiles")
        ?.some((each) => parentOf(each)?.type === "MemberExpression")
    )
      use.review({
        message:
          "A summary's quantiles are now numbers or undefined, not Options, and are picked without a margin of error.",
        fix: "Adapt the code that reads `quantiles`."
      })
    return code`${name}(${valueOf(id)}, ${patch(options, dropping(options, ["name", "error"]))})`
  }
})

export const metricMakers: Rules<PlainRule> = {
  ...within("Metric", {
    histogram: withBoundaries("Metric.histogram", (boundaries) => boundaries),
    timerWithBoundaries: withBoundaries("Metric.timer", boundariesFrom),
    timer: {
      becomes: "`Metric.timer(name, { description })`",
      rewrite: ({ node, args: [, description] }) =>
        description && !objectOf(description)
          ? patch(node, [[description, code`{ description: ${description} }`]])
          : undefined
    },
    summary: summary("Metric.summary"),
    summaryTimestamp: summary("Metric.summaryWithTimestamp")
  }),
  "MetricBoundaries.linear": series("Metric.linearBoundaries"),
  "MetricBoundaries.exponential": series("Metric.exponentialBoundaries"),
  "MetricBoundaries.fromIterable": {
    becomes: "`Metric.boundariesFromIterable`, or an array if a boundary may not be above zero",
    rewrite: (use) => (use.args[0] ? boundariesFrom(use.args[0]) : outOfSight(use, "`Metric.boundariesFromIterable`"))
  }
}
