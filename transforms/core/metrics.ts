import {
  apiOf,
  callOf,
  code,
  defineTransform,
  definitionOf,
  importsApi,
  keyOf,
  moduleOf,
  type Node,
  onSyntax,
  piped,
  type PlainRule,
  receiver,
  renamed,
  table,
  textOf,
  typeOf,
  withName
} from "../../src/kit/index.js"
import { annotating, entry } from "./environment/annotations.js"
import { reviewed, step, type, value, withArguments, within, written, writtenDual } from "./environment/forms.js"
import { kindOf, lastApiOf, writtenKindOf } from "./environment/kinds.js"
import { dualOf, freeName, outOfSight, pipeAround } from "./plain/duals.js"
import { metricMakers } from "./environment/metric-makers.js"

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
    ...metricMakers,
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
    onSyntax(["MemberExpression", "OptionalMemberExpression"], {
      api: "member of a MetricLabel",
      becomes: "`label[0]` for `key`, and `label[1]` for `value`",
      keys: ["key", "value"],
      isCertain: true,
      when: (node) => importsApi(moduleOf(node), /^MetricLabel\b/) && !apiOf(node) && kindOf(node.object) === "label",
      rewrite: (node) =>
        code`${receiver(node.object)}${node.optional ? "?." : ""}[${keyOf(node) === "key" ? "0" : "1"}]`
    }),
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
