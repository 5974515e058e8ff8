import {
  callOf,
  code,
  constantValueOf,
  defineTransform,
  definitionOf,
  importsApi,
  receiver,
  itemsOf,
  keyOf,
  moduleOf,
  type Node,
  objectLiteral,
  objectOf,
  onSyntax,
  parentOf,
  type Part,
  patch,
  piped,
  type PlainRule,
  propertyOf,
  renamed,
  table,
  textOf,
  typeOf,
  valueOf,
  withName,
  apiOf,
  isNamed
} from "../../src/kit/index.js"
import { annotating, entry } from "./environment/annotations.js"
import {
  dropping,
  reviewed,
  step,
  type,
  value,
  withArguments,
  within,
  written,
  writtenDual
} from "./environment/forms.js"
import { kindOf, lastApiOf, writtenKindOf } from "./environment/kinds.js"
import { dualOf, freeName, outOfSight, pipeAround } from "./plain/duals.js"

const subjectOf = (node: Node, first: Node | undefined): Node | undefined => first ?? pipeAround(node)?.previous

/** On a gauge `update` sets, so it is only written for what is known to be a counter. */
const adding = (metric: Node | undefined): string =>
  metric && lastApiOf(metric) === "Metric.counter" ? "Metric.update" : "Metric.modify"

const countsBigInts = (metric: Node): boolean =>
  /bigint: true/.test(textOf(definitionOf(metric))) ||
  (lastApiOf(metric) !== "Metric.counter" &&
    typeOf(metric)
      ?.typeArguments()
      .some(({ kind }) => kind === "bigint") === true)

const increment: PlainRule = {
  becomes: "`Metric.update(counter, 1)`, or `Metric.modify(metric, 1)`",
  rewrite: (use) => {
    const metric = subjectOf(use.node, use.args[0])
    return step("", `${adding(metric)}(${metric && countsBigInts(metric) ? "1n" : "1"})`).rewrite(use)
  }
}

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

const snapshot = (rule: PlainRule): PlainRule =>
  reviewed(
    rule,
    "An entry is now `{ id, type, description, attributes, state }`, not a `metricKey` and a `metricState`.",
    "Adapt the code that reads the entries."
  )

const isMetric = (node: Node): boolean => {
  if (apiOf(node)) return false
  const isNamedSo = /metric|counter|count$|total$|gauge|histogram|timer|frequency|summary/i.test(
    keyOf(node) ?? (node.type === "Identifier" ? node.name : "")
  )
  return isNamedSo
    ? kindOf(node) === "metric"
    : importsApi(moduleOf(node), /^Metric\b/) && writtenKindOf(node) === "metric"
}

export default defineTransform({
  id: "metrics",
  kind: "restructure",
  summary: "Moves metrics, their labels and the tracking of Effects",
  rules: {
    ...table(
      "Metric",
      {
        set: "Metric.update",
        taggedWithLabels: "Metric.withAttributes",
        "trackSuccess trackSuccessWith": "Effect.trackSuccesses",
        "trackError trackErrorWith": "Effect.trackErrors",
        "trackDefect trackDefectWith": "Effect.trackDefects"
      },
      (to) => renamed(to)
    ),
    ...within("Metric", {
      increment,
      incrementBy: {
        becomes: "`Metric.update` for a counter, or else `Metric.modify`",
        rewrite: (use) => withName(use, adding(subjectOf(use.node, dualOf(use, 2)?.self)))
      },
      tagged: {
        becomes: "`Metric.withAttributes({ key: value })`",
        rewrite: (use) => {
          const [key, text] = dualOf(use, 3)?.args ?? []
          return key && text
            ? withArguments(use, "Metric.withAttributes", [key, text], code`{ ${entry(key, text)} }`)
            : outOfSight(use, "`Metric.withAttributes({ key: value })`")
        }
      },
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
      summaryTimestamp: summary("Metric.summaryWithTimestamp"),
      mapInput: {
        becomes: "The same, with the metric first: in a pipe v4's cannot change the type of the input",
        rewrite: (use) =>
          use.args.length === 1 ? writtenDual("metric, f", "Metric.mapInput($metric, $f)").rewrite(use) : undefined
      },
      trackAll: writtenDual("metric, input", "Effect.track($metric, () => $input)"),
      snapshot: {
        becomes: "The same, with a `review` finding",
        isConstant: true,
        rewrite: (use) => void snapshot(renamed(use.api)).rewrite(use)
      },
      unsafeSnapshot: snapshot(written("", "Metric.snapshotUnsafe(Context.empty())"))
    }),
    "RuntimeFlags.enableRuntimeMetrics": value("Metric.enableRuntimeMetricsLayer"),
    "RuntimeFlags.disableRuntimeMetrics": value("Metric.disableRuntimeMetricsLayer"),
    "MetricLabel.make": renamed("Tuple.make"),
    "MetricBoundaries.linear": series("Metric.linearBoundaries"),
    "MetricBoundaries.exponential": series("Metric.exponentialBoundaries"),
    "MetricBoundaries.fromIterable": {
      becomes: "`Metric.boundariesFromIterable`, or an array if a boundary may not be above zero",
      rewrite: (use) => (use.args[0] ? boundariesFrom(use.args[0]) : outOfSight(use, "`Metric.boundariesFromIterable`"))
    },
    ...within("Effect", {
      withMetric: renamed("Effect.trackSuccesses"),
      tagMetrics: annotating("Effect.updateService", "Metric.CurrentMetricAttributes"),
      tagMetricsScoped: annotating("Effect.updateServiceScoped", "Metric.CurrentMetricAttributes"),
      labelMetrics: step(
        "labels",
        "Effect.updateService(Metric.CurrentMetricAttributes, (%all) => ({ ...%all, ...Object.fromEntries($labels) }))"
      ),
      labelMetricsScoped: written(
        "labels",
        "Effect.updateServiceScoped(Metric.CurrentMetricAttributes, (%all) => ({ ...%all, ...Object.fromEntries($labels) }))"
      )
    })
  },
  operators: table("Metric", { trackDuration: 2, trackDurationWith: 3 }, (dataFirst) => ({
    becomes: "`Effect.timed`, then `Metric.update`: v4's `Effect.trackDuration` also counts failures",
    calling: { dataFirst },
    rewrite: (use) => {
      const [metric, convert] = use.args
      if (!metric) return undefined
      if (!use.start) {
        use.review({
          message: "v4 also records how long an Effect took to fail; v3 only recorded successes.",
          fix: "If that matters, use `Effect.timed`."
        })
        return [piped(code`Effect.trackDuration(${metric}${convert ? [", ", convert] : ""})`)]
      }
      const time = freeName(use.node, "elapsed")
      const update = code`Effect.tap(([${time}]) => Metric.update(${metric}, ${convert ? code`${receiver(convert)}(${time})` : time}))`
      return ["Effect.timed", update, "Effect.map(([, result]) => result)"].map(piped)
    }
  })),
  types: {
    ...table("Metric.Metric", { "Counter Gauge Histogram Summary": 0 }, (_, api) =>
      renamed(api.replace(".Metric", ""))
    ),
    ...table("MetricState.MetricState", { "Counter Gauge Histogram Summary Frequency": 0 }, (_, api) =>
      renamed(`Metric.${api.split(".")[2]}State`)
    ),
    "Metric.Metric.Frequency": type("Metric.Frequency"),
    "Metric.Metric": {
      becomes: "`Metric.Metric<In, Out>`",
      rewrite: ({ callee, args: [, input, state] }) => input && state && code`${callee}<${input}, ${state}>`
    },
    "MetricLabel.MetricLabel": type("[key: string, value: string]"),
    "MetricBoundaries.MetricBoundaries": type("ReadonlyArray<number>")
  },
  syntax: [
    onSyntax(["CallExpression"], {
      api: "metric(effect)",
      becomes: "`Effect.trackSuccesses(effect, metric)`",
      isCertain: true,
      when: (node) => node.arguments.length === 1 && keyOf(node.callee) !== "pipe" && isMetric(node.callee),
      rewrite: (node) => code`Effect.trackSuccesses(${node.arguments}, ${node.callee})`
    }),
    onSyntax(["Identifier", "MemberExpression"], {
      api: "metric(effect)",
      becomes: "`Effect.trackSuccesses(metric)` as a step of a pipe",
      isCertain: true,
      within: ["CallExpression"],
      when: (node) => !callOf(node) && pipeAround(node) !== undefined && isMetric(node),
      rewrite: (node) => code`Effect.trackSuccesses(${node})`
    })
  ]
})
