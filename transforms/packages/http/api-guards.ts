// An API's middleware was applied by the layer of the API. In v4 the layer of each group applies it.
import {
  type Call,
  call,
  definitionOf,
  inTicks,
  literalOf,
  type Node,
  type Part,
  rootOf,
  textOf,
  type Use,
  verbatim
} from "../../../src/kit/index.js"
import { lineageOf } from "./chains.js"
import { callsWithin, partsOfLayer } from "./layer-graph.js"
import { argumentsOf, callsInProject } from "./names.js"
import { endOfPipeline, pipelineOf, stepsFor } from "./pipes.js"
import { layerCalling } from "./serving.js"
import { middlewareOf } from "./shared-errors.js"

const GROUP = /^HttpApiBuilder\.group$/

export const guardsOf = (api: Node | undefined): Array<Node> => (api ? middlewareOf(lineageOf(api).links) : [])

/** v3 applied the middleware of the API that is served. v4 applies that of the API that each group was built from. */
export function reportUnguardedGroups(use: Use): void {
  const [api] = use.args
  const guards = guardsOf(api)
  if (!api || guards.length === 0) return
  const near = callsWithin(endOfPipeline(use.node, layerCalling), GROUP)
  const isMadeAlike = (other: Node): boolean => lineageOf(other).links[0] === lineageOf(api).links[0]
  const groups =
    near.length > 0
      ? near
      : callsInProject(api, "HttpApiBuilder.group").filter(({ arguments: [other] }) => other && isMadeAlike(other))
  for (const guard of guards) {
    const open = groups.filter((group) => !guardsOf(group.arguments[0]).map(definitionOf).includes(definitionOf(guard)))
    const names = open.map((group) => inTicks(String(literalOf(group.arguments[1]) ?? "a group")))
    if (open.length > 0)
      use.manual({
        message: `v4 runs the middleware of the API that a group was built from, so ${inTicks(textOf(guard))} no longer guards ${names.join(", ")}.`,
        fix: "Pass this same API to each `HttpApiBuilder.group`.",
        isUrgent: true
      })
  }
}

const implementsOneOf = (guards: ReadonlyArray<Node>, layer: Node): boolean =>
  guards.length > 0 &&
  rootOf(layer).type === "Identifier" &&
  callsWithin(layer, GROUP).length === 0 &&
  partsOfLayer(layer).some((part) =>
    argumentsOf(part)
      .slice(0, 1)
      .some((tag) => guards.includes(definitionOf(tag)))
  )

const provision = (layer: Node): Part => call("Layer.provide", verbatim(textOf(layer)))

/** An API's middleware is now needed by its groups. These are its layers that are not provided to all of them. */
function guardsMissedAt(node: Node, pipe: Node): Array<Node> {
  const { start, steps } = pipelineOf(endOfPipeline(pipe, layerCalling), layerCalling)
  const guards = guardsOf(argumentsOf(start)[0]).map(definitionOf)
  const last = steps.findLastIndex(({ args }) => args.some((layer) => callsWithin(layer, GROUP).length > 0))
  if (steps[last]?.node !== node) return []
  const layersIn = (layer: Node): ReadonlyArray<Node> =>
    layer.type === "ArrayExpression" ? layer.elements.flatMap((each) => each ?? []) : [layer]
  return steps
    .slice(0, last + 1)
    .flatMap(({ args }) => args.flatMap(layersIn).filter((layer) => implementsOneOf(guards, layer)))
}

export function provideGuards(node: Node, pipe: Node): Part | undefined {
  const steps = guardsMissedAt(node, pipe).map(provision)
  if (steps.length === 0) return undefined
  return pipe !== node ? stepsFor(node, [node, ...steps]) : [node, call(".pipe", ...steps)]
}

/** The layers of an API's middleware that are merged with its groups, which now need them. */
export function provideMergedGuards(merge: Call): Part | undefined {
  const guards = merge.arguments
    .flatMap((layer) => callsWithin(layer, GROUP))
    .flatMap((group) => guardsOf(group.arguments[0]).map(definitionOf))
  const steps = merge.arguments.filter((layer) => implementsOneOf(guards, layer)).map(provision)
  return steps.length > 0 ? [merge, call(".pipe", ...steps)] : undefined
}
