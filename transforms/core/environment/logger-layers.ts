// v3's logger layers each changed the set of loggers. v4's `Logger.layer` sets it whole, and of merged ones the last wins.
import {
  apiOf,
  calleeApiOf,
  code,
  type Context,
  constantApiOf,
  descendantsOf,
  isCall,
  linkOf,
  moduleOf,
  type Node,
  type Part,
  patch,
  perModule,
  type PlainRule,
  rangeOf,
  type Replacement,
  unwrap
} from "../../../src/kit/index.js"
import { helperOr } from "../../effect/helpers/faithful.js"
import { outOfSight, pipeAround } from "../plain/duals.js"
import { CHANGES_LOGGERS, contentsOf } from "./layer-graph.js"
import { stagesOf } from "../streaming/pipes.js"

const READY_MADE: Readonly<Record<string, string>> = {
  "Logger.json": "Logger.consoleJson",
  "Logger.logFmt": "Logger.consoleLogFmt",
  "Logger.pretty": "Logger.consolePretty()",
  "Logger.structured": "Logger.consoleStructured"
}

interface Change {
  /** `default` is also the logger that `runMain` put in its place. */
  readonly removes: Node | "default" | undefined
  readonly adds: Part | undefined
}

function changeOf(node: Node): Change | undefined {
  const { api = "", args } = linkOf(node)
  if (READY_MADE[api]) return { removes: "default", adds: READY_MADE[api] }
  if (!CHANGES_LOGGERS.test(api)) return undefined
  const isWhole = args.length === (api.startsWith("Logger.replace") ? 2 : 1)
  const [first, second] = isWhole ? args : [pipeAround(node)?.previous, ...args]
  if (!first) return undefined
  if (api.startsWith("Logger.add")) return { removes: undefined, adds: first }
  const isDefault = /^Logger\.(defaultLogger|prettyLoggerDefault)$/.test(constantApiOf(first) ?? "")
  return { removes: isDefault ? "default" : first, adds: apiOf(second) === "Logger.none" ? undefined : second }
}

const changesIn = (layer: Node): Array<Node> =>
  contentsOf(layer).settings.filter((each) => CHANGES_LOGGERS.test(linkOf(each).api ?? ""))

const COMBINES = /^(Effect\.provide|Layer\.(provide(Merge)?|merge(All)?))$/
const combinedBy = (node: Node): ReadonlyArray<Node> =>
  isCall(node) && COMBINES.test(apiOf(node.callee) ?? "") ? node.arguments : []

/** The changes that one expression of the file brings together with another. */
const meetingIn = perModule(({ program }): Set<Node> => {
  const wholes = descendantsOf(program).filter(
    (node) => combinedBy(node).length > 0 || stagesOf(node)?.some((each) => combinedBy(each).length > 0)
  )
  const groups = wholes.map((whole) => new Set([whole, ...descendantsOf(whole).flatMap(combinedBy)].flatMap(changesIn)))
  return new Set(groups.flatMap((group) => (group.size > 1 ? [...group] : [])))
})

export function inspectFormat(api: string | undefined, use: Context, at?: Node): void {
  if (/^Logger\.(json|structured)/.test(api ?? ""))
    use.review(
      {
        message: "v4 writes the level under `level`; v3 wrote `logLevel`.",
        fix: "Adapt what reads these logs.",
        oncePerDeclaration: true
      },
      at
    )
  else if (READY_MADE[api ?? ""]) use.note("log-format", undefined, at)
}

const loggerLayer = (loggers: ReadonlyArray<Part | undefined>, keepsDefault: boolean): Part => {
  const all = [...loggers, keepsDefault ? undefined : "Logger.tracerLogger"].filter((each) => each !== undefined)
  const items = all.map((each, index) => [index > 0 ? ", " : "", each])
  return code`Logger.layer([${items}]${keepsDefault ? ", { mergeWithExisting: true }" : ""})`
}

export const changingLoggers = (_: unknown, api: string): PlainRule => ({
  becomes: api.startsWith("Logger.add")
    ? "`Logger.layer([logger], { mergeWithExisting: true })`"
    : `\`Logger.layer([${READY_MADE[api] ?? "logger"}, Logger.tracerLogger])\`, or \`SchemaCompat.replaceLogger\` where other loggers must stay`,
  isConstant: api in READY_MADE,
  rewrite: (use) => {
    const isStep = pipeAround(use.node) !== undefined && !(api in READY_MADE)
    if (api.startsWith("Logger.add") && !use.isCalled) return code`(logger) => ${loggerLayer(["logger"], true)}`
    const change = changeOf(use.node)
    if (!change) return outOfSight(use, "`Logger.layer` with all the loggers that should be in place")
    inspectFormat(api, use)
    const { removes, adds } = change
    if (!removes) return loggerLayer([adds], true)
    const isAlone = removes === "default" && !meetingIn(moduleOf(use.node)).has(use.node)
    if (isAlone) return [isStep ? "() => " : "", loggerLayer([adds], false)]
    const helper = helperOr(use, "replaceLogger", {
      differs: "v4's `Logger.layer` cannot take out one logger and leave the others."
    })
    const old = isStep ? "old" : removes === "default" ? "Logger.defaultLogger" : removes
    return helper && code`${isStep ? "(old) => " : ""}${helper}(${old}${adds ? [", ", adds] : ""})`
  }
})

/** The layers that a call or an array merges. */
export function mergedBy(node: Node): ReadonlyArray<Node> {
  if (node.type === "ArrayExpression") return node.elements.filter((each) => each !== null)
  return isCall(node) && /^Layer\.merge(All)?$/.test(calleeApiOf(node) ?? "") ? node.arguments : []
}

/** Merged layers that change the loggers, as one `Logger.layer`, or else built one after the other. */
export function joinLoggers(merge: Node, use: Context): Part | undefined {
  const all = mergedBy(merge)
  const layers = all.filter((each) => changesIn(each).length > 0)
  const [first, ...rest] = layers
  const previous = all.length === 1 && first ? pipeAround(merge)?.previous : undefined
  if (previous && changesIn(previous).length > 0 && isCall(merge) && first)
    return code`(self) => Layer.provideMerge(${first}, self)`
  if (!first || rest.length === 0) return undefined
  const changes = layers.map((each) => changeOf(unwrap(each)))
  const isPlain = changes.every((each) => each && typeof each.removes !== "object")
  if (isPlain) for (const each of layers) inspectFormat(linkOf(each).api, use, each)
  const joined = isPlain
    ? loggerLayer(
        changes.map((each) => each?.adds),
        changes.every((each) => !each?.removes)
      )
    : rest.reduce((before: Part, each) => code`Layer.provideMerge(${each}, ${before})`, first)
  if (layers.length === all.length) return joined
  const dropped = rest.map((each): Replacement => [
    { start: rangeOf(all[all.indexOf(each) - 1] as Node).end, end: rangeOf(each).end },
    ""
  ])
  return patch(merge, [[first, joined], ...dropped])
}
