// The layers of an API: its own, its groups', and those that publish its documentation.
import {
  type Advice,
  call,
  code,
  type Context,
  definitionOf,
  inTicks,
  isCall,
  keyOf,
  literalOf,
  type Module,
  type Node,
  objectLiteral,
  parentOf,
  type Part,
  propertyOf,
  rootOf,
  textOf,
  type Use,
  valueOf,
  verbatim,
  withName
} from "../../../src/kit/index.js"
import { lineageOf } from "./chains.js"
import { apiServedAround, callsWithin, partsOfLayer } from "./layer-graph.js"
import { argumentsOf, callsIn, callsInProject, platformCallOf } from "./names.js"
import { endOfPipeline, pipelineOf, stepsFor } from "./pipes.js"
import { spelledAt, type Want } from "./reach.js"
import { layerCalling } from "./serving.js"
import { middlewareOf } from "./shared-errors.js"

const GROUP = /^HttpApiBuilder\.group$/

const guardsOf = (api: Node | undefined): Array<Node> => (api ? middlewareOf(lineageOf(api).links) : [])

/** v3 applied the middleware of the API that is served. v4 applies that of the API that each group was built from. */
function reportUnguardedGroups(use: Use): void {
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

/** An API's middleware is now needed by its groups. These are its layers that are not provided to all of them. */
function guardsMissedAt(node: Node, pipe: Node): Array<Node> {
  const { start, steps } = pipelineOf(endOfPipeline(pipe, layerCalling), layerCalling)
  const guards = guardsOf(argumentsOf(start)[0]).map(definitionOf)
  const last = steps.findLastIndex(({ args }) => args.some((layer) => callsWithin(layer, GROUP).length > 0))
  if (steps[last]?.node !== node) return []
  const isGuard = (layer: Node): boolean =>
    rootOf(layer).type === "Identifier" &&
    callsWithin(layer, GROUP).length === 0 &&
    partsOfLayer(layer).some((part) =>
      argumentsOf(part)
        .slice(0, 1)
        .some((tag) => guards.includes(definitionOf(tag)))
    )
  const layersIn = (layer: Node): ReadonlyArray<Node> =>
    layer.type === "ArrayExpression"
      ? layer.elements.flatMap((each) => each ?? [])
      : isCall(layer)
        ? layer.arguments
        : [layer]
  return steps.slice(0, last + 1).flatMap(({ args }) => args.flatMap(layersIn).filter(isGuard))
}

export function provideGuards(node: Node, pipe: Node): Part | undefined {
  const steps = guardsMissedAt(node, pipe).map((layer) => call("Layer.provide", verbatim(textOf(layer))))
  if (steps.length === 0) return undefined
  return pipe !== node ? stepsFor(node, [node, ...steps]) : [node, call(".pipe", ...steps)]
}

export const publishedDocument: Advice = {
  message:
    "The OpenAPI document changes: schemas get other names and forms, an optional field may gain `null`, and a number may gain three strings.",
  fix: "Compare the document before and after, and regenerate the clients that are made from it."
}

const scopesAround = (place: Node): Array<Node> => {
  const holder = parentOf(place)
  return holder && /Expression$|Element$/.test(holder.type) ? [holder, ...scopesAround(holder)] : []
}

const apiFor = (place: Node): Node | undefined => apiServedAround(place, scopesAround(place))

const DOCUMENTATION = [
  "HttpApiSwagger.layer",
  "HttpApiScalar.layer",
  "HttpApiScalar.layerCdn",
  "HttpApiBuilder.middlewareOpenApi"
]

export const wantedByDocumentation = (module: Module): Array<Want> =>
  DOCUMENTATION.flatMap((api) => callsIn(module, api)).flatMap((place): Array<Want> => {
    const api = apiFor(place)
    return api ? [[api, place]] : []
  })

/** In v3 every route of the API's router was behind the API's middleware. */
export function reportUnguardedRoute(use: Context, api: Node | undefined = apiFor(use.node)): void {
  const served = api
    ? [api]
    : callsInProject(use.node, "HttpApiBuilder.api").flatMap((each) => each.arguments.slice(0, 1))
  const names = served.flatMap(guardsOf).map((guard) => inTicks(textOf(guard)))
  if (names.length > 0)
    use.manual({
      message: `In v3 the API's middleware (${names.join(", ")}) also ran for this route. In v4 it does not, so the route is open.`,
      fix: "If it must stay guarded, provide a `HttpRouter.middleware` to this layer.",
      isUrgent: true
    })
}

/** The API that this layer documents, as the file can name it. */
function documentedApi(use: Use): Part | undefined {
  const api = use.isCalled ? apiFor(use.node) : undefined
  const name = api && spelledAt(api, use.node)
  reportUnguardedRoute(use, api)
  if (name) use.review(publishedDocument)
  return (
    name ??
    use.manual({
      message: `v4 takes the API as an argument, and it is not in reach here. ${publishedDocument.message}`,
      fix: "Pass the API that `HttpApiBuilder.layer` is given."
    })
  )
}

export function documentationLayer(use: Use): Part | undefined {
  const api = documentedApi(use)
  return api && call(use.api.replace("@effect/platform", "effect/http-api"), api, ...use.args)
}

export function openApiRoute(use: Use): Part | undefined {
  const [options] = use.args
  const literal = objectLiteral(options)
  const path = literal && propertyOf(literal, "path")
  const api = !options || literal?.properties.every((each) => keyOf(each) === "path") ? documentedApi(use) : undefined
  const document = api && code`effect/http/HttpServerResponse.jsonUnsafe(effect/http-api/OpenApi.fromApi(${api}))`
  return document && call("effect/http/HttpRouter.add", '"GET"', path ? valueOf(path) : '"/openapi.json"', document)
}

export function globalMiddleware(use: Use): Part | undefined {
  const [first, second] = use.args
  if (!first || (second && !objectLiteral(second)))
    return use.manual({
      message: "v4 has no global middleware that may fail with an API's errors: they would be answered with 500.",
      fix: "Make it an `HttpApiMiddleware` with that `error`, or build the response in `HttpRouter.middleware(f, { global: true })`."
    })
  if (!platformCallOf(first).startsWith("HttpMiddleware.cors"))
    use.review({
      message:
        "v3 let this middleware see an endpoint's declared errors as failures. In v4 they are responses by then.",
      fix: "Check what it does with a failure, and whether it may change an error's response."
    })
  return call("effect/http/HttpRouter.middleware", first, "{ global: true }")
}

export function apiLayer(use: Use): Part {
  reportUnguardedGroups(use)
  const options = objectLiteral(use.args[1])
  if (options && propertyOf(options, "openapiPath")) use.review(publishedDocument)
  return withName(use, "effect/http-api/HttpApiBuilder.layer")
}
