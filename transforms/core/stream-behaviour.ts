import {
  apiOf,
  defineTransform,
  definitionOf,
  descendantsOf,
  type Node,
  type PlainRule,
  statementOf,
  table,
  textOf,
  type Use
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { byContent, isPlainType, reportComparison } from "./plain/comparison.js"
import { reviewChunkIndex } from "./streaming/callbacks.js"
import { stageOf } from "./streaming/pipes.js"

const noted = (note: string, when: (use: Use) => boolean = () => true): PlainRule => ({
  becomes: "The same, and a note",
  rewrite: (use) => (when(use) ? void use.note(note) : undefined)
})

const apisIn = (node: Node): Array<string> => descendantsOf(node).flatMap((each) => apiOf(each) ?? [])

const ENDLESS = /^Schedule\.(spaced|fixed|windowed|forever|exponential|fibonacci|linear|jittered|cron)$/
const endsWithSchedule = "When the schedule ends, v3 let the remaining items through. v4 ends the stream."

const schedule: PlainRule = {
  becomes: "The same, with a `review` finding if the schedule can end",
  differs: endsWithSchedule,
  rewrite(use) {
    const given = use.args.at(-1)
    const apis = given ? apisIn(definitionOf(given)).filter((api) => api.startsWith("Schedule.")) : []
    if (apis.length === 0) use.note("stream-schedule")
    else if (!apis.every((api) => ENDLESS.test(api)))
      use.review({ message: endsWithSchedule, fix: "If no item may be lost, give it a schedule that does not end." })
    return undefined
  }
}

const changes: PlainRule = {
  becomes: "The same, with a `review` finding where the items are plain objects",
  differs: byContent.message,
  rewrite(use) {
    const stage = stageOf(use.node)
    const stream = use.args[0] ?? stage?.previous
    const type = stream && knownTypeOf(stream)
    const item = (type?.signatures()[0]?.result() ?? type)?.typeArguments()[0]
    return reportComparison(use, item && isPlainType(item, use.node))
  }
}

const isLopsided = (node: Node): boolean => node.type === "BinaryExpression" && /^([<>]=?|-)$/.test(node.operator)
const lastEmitted =
  "v3 passed the previous item and then the new one. v4 passes the new one and then the last that it let through."

const changesWith: PlainRule = {
  becomes: "The same, with a `review` finding if the test is no equality",
  differs: lastEmitted,
  rewrite(use) {
    const test = use.args.at(-1)
    if (test && descendantsOf(definitionOf(test)).some(isLopsided))
      use.review({ message: lastEmitted, fix: "Filter the pairs of `Stream.zipWithPrevious` instead." })
    return undefined
  }
}

const hasIndex: PlainRule = {
  becomes: "The same, with a `review` finding if the predicate has a second parameter",
  rewrite: (use) => void reviewChunkIndex(use, use.args.at(-1))
}

const loneReturn = "v4 also breaks a line at a lone CR, which was text in v3."

const splitLines: PlainRule = {
  becomes: "The same, and a note",
  differs: loneReturn,
  rewrite(use) {
    const isInSight = /\\r(?!\\n|["'`])/.test(textOf(statementOf(use.node)))
    if (isInSight) use.review({ message: loneReturn, fix: "Replace the CRs that are not followed by LF first." })
    else use.note("lone-cr")
    return undefined
  }
}

const losesItems = ({ args }: Use): boolean => {
  const options = args.at(-1)
  return options !== undefined && /dropping|sliding/.test(textOf(definitionOf(options)))
}

const releasesLater =
  "v3 released the old value and then acquired the new one. v4 acquires first, so both are open for a moment."

export default defineTransform({
  id: "stream-behaviour",
  kind: "manual",
  summary: "Reports the Stream functions and resources that keep their signature and behave differently",
  rules: {
    ...table(
      "Stream",
      {
        schedule,
        changes,
        "changesWith changesWithEffect": changesWith,
        filter: hasIndex,
        splitLines,
        "merge mergeAll zipLatest zipLatestWith zipLatestAll aggregate": noted("stream-timing"),
        buffer: noted("stream-timing", losesItems),
        "debounce takeRight transduce zipWithNext zipWithPreviousAndNext": noted("stream-pending-items")
      },
      (rule) => rule
    ),
    "ScopedRef.set": {
      becomes: "The same, with a `review` finding",
      differs: releasesLater,
      rewrite: (use) =>
        void use.review({
          message: releasesLater,
          fix: "If the two cannot be open at once, release the old one yourself first."
        })
    },
    ...table("Pool", { "make makeWithTTL": "pool-order" }, (note) => noted(note)),
    "PubSub.shutdown": noted("queue-states")
  }
})
