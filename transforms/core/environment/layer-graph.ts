// What a layer is made of, as far as the bindings show.
import {
  apiOf,
  branchesOf,
  type Call,
  calleeApiOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Node,
  originOf,
  returnsOf,
  targetOf,
  unwrap,
  usesOf
} from "../../../src/kit/index.js"
import { optionOf, serviceOf } from "./services.js"
import { stagesOf } from "../streaming/pipes.js"
import { argumentsFor } from "../plain/uses.js"

export interface Contents {
  /** The layers with a name that do work when they are built: a node, or the name of a library's own. */
  readonly shared: ReadonlySet<Node | string>
  /** The layers that in v3 changed the running fiber, and so held for the whole program. */
  readonly settings: ReadonlyArray<Node>
  /** The tags that it is seen to provide, where they are written. */
  readonly tags: ReadonlyArray<Node>
  /** Some part is a parameter, or otherwise out of sight. */
  readonly isOpen: boolean
}

export const CHANGES_LOGGERS = /^Logger\.((add|replace)(Effect|Scoped)?|remove|json|logFmt|pretty|structured)$/
const SETTING =
  /^(Logger\.minimumLogLevel|Layer\.(set\w+|locallyScoped|fiberRefLocallyScopedWith)|Console\.setConsole|TestContext\.TestContext|Supervisor\.addSupervisor)$|\/(Otlp(Tracer|Logger)?|(Node|Web)Sdk|DevTools|PlatformConfigProvider)\.layer\w*$/
const BUILDS = /^Layer\.((effect|scoped|sync)(Discard|Context)?|function)$/
const PROVIDES_A_TAG = /^Layer\.(succeed|sync|effect|scoped|mock)$/
const INERT = /^Layer\.(succeed\w*|empty|mock|fail\w*|die\w*|service|context)$/
const RUNS_CODE = /^Layer\.(unwrap\w*|suspend|tap\w*|flatMap)$/

/** The call in `Layer.scopedDiscard(Effect.withTracerScoped(tracer))` and the like, which is a setting written out. */
export function scopedSetterIn(layer: Node): Call | undefined {
  const [setter] = isCall(layer) && apiOf(layer.callee) === "Layer.scopedDiscard" ? layer.arguments : []
  const setters = /^Effect\.(with(ConfigProvider|Tracer|Clock)Scoped|locallyScoped(With)?|annotateLogsScoped)$/
  return isCall(setter) && setters.test(apiOf(setter.callee) ?? "") ? setter : undefined
}

export function contentsOf(layer: Node): Contents {
  const shared = new Set<Node | string>()
  const settings: Array<Node> = []
  const tags: Array<Node> = []
  const seen = new Set<Node>()
  let isOpen = false

  /** A layer that is written in place, or in a function, is a new one each time, so it takes a name to share it. */
  function visit(written: Node | null | undefined, isNamed: boolean): void {
    const node = written && unwrap(written)
    if (!node || seen.has(node)) return
    seen.add(node)
    const each = (nodes: ReadonlyArray<Node | null>): void => nodes.forEach((inner) => visit(inner, isNamed))
    const api = apiOf(node) ?? calleeApiOf(node)
    const stages = stagesOf(node)
    if (stages) return each(stages)
    if (api !== undefined) {
      if (isCall(node) && PROVIDES_A_TAG.test(api)) tags.push(...node.arguments.slice(0, 1))
      if (scopedSetterIn(node) || SETTING.test(api) || CHANGES_LOGGERS.test(api)) return void settings.push(node)
      const isForeign = api.includes("/")
      if (isForeign && !isCall(node)) shared.add(api)
      else if (isNamed && (isForeign || BUILDS.test(api) || RUNS_CODE.test(api))) shared.add(node)
      return isCall(node) && !BUILDS.test(api) && !INERT.test(api) ? each(node.arguments) : undefined
    }
    if (isCall(node)) return each(calleeApiOf(node.callee) ? [node.callee] : [node.callee, ...node.arguments])
    if (isFunction(node)) return returnsOf(node).forEach((result) => visit(result, false))
    if (node.type === "ArrayExpression") return each(node.elements)
    if (node.type === "SpreadElement") return visit(node.argument, isNamed)
    if (/^(Conditional|Logical)Expression$/.test(node.type)) return each(branchesOf(node))
    if (node.type !== "Identifier" && !isMember(node)) return
    const service = isMember(node) && keyOf(node)?.startsWith("Default") ? serviceOf(node.object) : undefined
    if (service?.api === "Effect.Service") {
      if (!optionOf(service, "succeed")) shared.add(service.node)
      return keyOf(node) === "Default" ? visit(optionOf(service, "dependencies"), true) : undefined
    }
    const origin = originOf(node)
    const target = targetOf(node)
    if (origin && !origin.node.type.startsWith("TS")) visit(origin.node, true)
    else if (target?.kind === "external") shared.add(`${target.package}#${target.path.join(".")}`)
    else {
      isOpen = true
      argumentsFor(node, usesOf).forEach((given) => visit(given, true))
    }
  }

  visit(layer, false)
  return { shared, settings, tags, isOpen }
}

/** Whether some layer may be part of both. */
export function mayOverlap(first: Contents, second: Contents): boolean {
  const isEmpty = ({ shared, isOpen }: Contents): boolean => shared.size === 0 && !isOpen
  if (isEmpty(first) || isEmpty(second)) return false
  return first.isOpen || second.isOpen || [...first.shared].some((each) => second.shared.has(each))
}
