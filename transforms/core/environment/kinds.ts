// Which of the runtime's own values an expression is: from the bindings, or else from the checker.
import {
  apiOf,
  bindingOf,
  definitionOf,
  isCall,
  isFunction,
  linkOf,
  literalOf,
  type Node,
  originOf,
  parentOf,
  perNode,
  type Type,
  unwrap
} from "../../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../../effect/values/types.js"
import { stagesOf } from "../streaming/pipes.js"
import { pipeAround } from "../plain/duals.js"

/** Per kind: its types, the calls and constants that are one, and the Effects that succeed with one. */
const KINDS = {
  fiber: [
    /^Fiber\.(Runtime)?Fiber(\.Runtime)?$/,
    /^(Effect|Runtime)\.runFork$/,
    /^Effect\.fork(Daemon|Scoped|In|All)?$/
  ],
  runtime: [/^Runtime\.Runtime$/, /^Runtime\.(defaultRuntime|make)$/, /^(Effect\.runtime|Layer\.toRuntime)$/],
  "managed runtime": [/^ManagedRuntime\.ManagedRuntime$/, /^ManagedRuntime\.make$/],
  resource: [/^Resource\.Resource$/, undefined, /^Resource\.(auto|manual)$/],
  context: [
    /^Context\.Context$/,
    /^Context\.(make|empty|add|merge\w*|pick|omit)$/,
    /^(Effect\.context|Layer\.build\w*)$/
  ],
  layer: [/^Layer\.Layer$/, /^Layer\.(?!build|launch|toRuntime|memoize|is)|\.layer\w*$/],
  "layer map": [/^LayerMap\.LayerMap$/, undefined, /^LayerMap\.(make|fromRecord)$/],
  level: [/^LogLevel\.[A-Z]/, /^LogLevel\.((?!Order)[A-Z]\w+|fromLiteral)$/, /^Config\.logLevel$/],
  metric: [
    /^Metric\.(Metric(\.\w+)?|Counter|Gauge|Histogram|Summary|Frequency)$/,
    /^Metric\.(counter|gauge|histogram|frequency|summary\w*|timer\w*|tagged\w*|withConstantInput|mapInput)$/
  ],
  label: [/^MetricLabel\.MetricLabel$/, /^MetricLabel\.make$/],
  config: [/^Config\.Config$/, /^Config\./],
  provider: [
    /^ConfigProvider\.ConfigProvider$/,
    /^ConfigProvider\.(?!ConfigProvider)/,
    /^ConfigProvider\.ConfigProvider$/
  ],
  "config error": [/^ConfigError\./, /^ConfigError\.[A-Z]/],
  scheduler: [/^Scheduler\.Scheduler$/],
  span: [/^Tracer\.(Any|External)?Span$/, /^Tracer\.externalSpan$/, /^Effect\.(current(Parent)?Span|makeSpan\w*)$/]
} satisfies Record<string, readonly [RegExp, (RegExp | undefined)?, RegExp?]>

export type Kind = keyof typeof KINDS

const kindBy = (column: number, api: string | undefined): Kind | undefined =>
  (Object.keys(KINDS) as Array<Kind>).find((kind) => api !== undefined && KINDS[kind][column]?.test(api))

/** The API that is applied last in what `node` is or names. */
export function lastApiOf(node: Node): string | undefined {
  const source = unwrap(definitionOf(node))
  const last = stagesOf(source)?.at(-1)
  if (last) return lastApiOf(last)
  return linkOf(isCall(source) && isCall(source.callee) ? source.callee : source).api
}

/** What a call hands to its callback: the success of its subject, or the error of a Config. */
function kindOfParameter(name: Node): Kind | undefined {
  const id = bindingOf(name)?.id
  const fn = id && parentOf(id)
  const call = isFunction(fn) && fn.params[0] === id ? parentOf(fn) : undefined
  if (!isCall(call)) return undefined
  const api = apiOf(call.callee) ?? ""
  const subject = pipeAround(call)?.previous ?? call.arguments.find((each) => each !== fn)
  if (/^(Effect|Config)\.(map|flatMap|andThen|tap)$/.test(api)) return kindBy(2, subject && lastApiOf(subject))
  const isOfConfig =
    api === "Effect.catchTag"
      ? literalOf(call.arguments.at(-2)) === "ConfigError"
      : /^Effect\.(catchAll|mapError|tapError)$/.test(api) && subject && lastApiOf(subject)?.startsWith("Config.")
  return isOfConfig ? "config error" : undefined
}

export const writtenKindOf = perNode((node): Kind | undefined => {
  const source = unwrap(definitionOf(originOf(node)?.widenedTo ?? node))
  if (source.type === "TSTypeReference") return kindBy(0, apiOf(source.typeName))
  if (source.type === "Identifier" && !apiOf(source)) return kindOfParameter(source)
  if (source.type !== "YieldExpression") return kindBy(1, lastApiOf(source))
  return source.argument ? kindBy(2, lastApiOf(source.argument)) : undefined
})

export function kindOfType(type: Type | undefined): Kind | undefined {
  const members = type?.apparent().members() ?? []
  const [kind, ...others] = new Set(members.map((each) => kindBy(0, apiOfType(each))))
  return others.length === 0 ? kind : undefined
}

export const kindOf = (node: Node): Kind | undefined => writtenKindOf(node) ?? kindOfType(knownTypeOf(node))
