// v3 served whatever had been provided to `serve`. In v4 the routes are its argument.
import {
  type Advice,
  apiOf,
  array,
  type Call,
  call,
  calleeApiOf,
  type Calling,
  code,
  type Context,
  definitionOf,
  isLaidOutInLines,
  list,
  type Node,
  object,
  objectLiteral,
  type Part,
  standingFor,
  unwrap
} from "../../../src/kit/index.js"
import { callsWithin, IS_GLOBAL_MIDDLEWARE, NEEDS_ROUTER, SERVES_API } from "./layer-graph.js"
import { argumentsOf, platformApiOf, platformCallOf } from "./names.js"
import { pipelineOf, type Step, stepCode, withSteps } from "./pipes.js"

const PROVIDES = /^Layer\.provide(Merge)?$/

export const layerCalling = (api: string): Calling | undefined =>
  PROVIDES.test(api) ? { dataFirst: 2 } : api.endsWith("/HttpServer.withLogAddress") ? "unary" : undefined

/** The `serve` call that gives a server's middleware, if `node` starts a server of what is provided to it. */
export function serveCallAt(node: Node): Node | undefined {
  const api = platformCallOf(node)
  if (/^(HttpApiBuilder(\.Router)?|HttpRouter\.Default)\.serve$/.test(api)) return node
  const [inner] = argumentsOf(node)
  return api === "HttpRouter.Default.unwrap" && platformCallOf(inner) === "HttpServer.serve" ? inner : undefined
}

/** The options under which v4's `HttpRouter.serve` or `toWebHandler` logs what v3 did, and no more. */
export function serveOptions(middleware: Node | undefined, logsAddress: boolean): Array<Part> {
  const isLogger = middleware !== undefined && platformApiOf(middleware) === "HttpMiddleware.logger"
  const entries = [
    ...(isLogger ? [] : ["disableLogger: true"]),
    ...(logsAddress ? [] : ["disableListenLog: true"]),
    ...(middleware && !isLogger ? [code`middleware: ${middleware}`] : [])
  ]
  return entries.length > 0 ? [object(entries, entries.length > 2)] : []
}

export const isAddressLog = ({ api }: Step): boolean => api?.endsWith("/HttpServer.withLogAddress") === true

/** The layers that one `Layer.provide` is given side by side. */
function providedBy({ api, args: [layer] }: Step): ReadonlyArray<Node> {
  const inner = layer && PROVIDES.test(api ?? "") ? unwrap(layer) : undefined
  if (inner?.type === "ArrayExpression") return inner.elements.flatMap((each) => each ?? [])
  return /^Layer\.merge(All)?$/.test(calleeApiOf(inner) ?? "") ? argumentsOf(inner) : layer && inner ? [layer] : []
}

const needsRouter = (layer: Node): boolean => callsWithin(layer, NEEDS_ROUTER).length > 0

const reordered: Advice = {
  message: "Of several global middleware, the outermost was the last to be built in v3, and is the first in v4.",
  fix: "Check the order, and swap them if it matters."
}

export function reportMiddlewareOrder(use: Context, layers: ReadonlyArray<Node>): void {
  const [, second] = layers.flatMap((layer) => callsWithin(layer, IS_GLOBAL_MIDDLEWARE))
  if (second) use.review(reordered, layers[0])
}

export const outOfSight: Advice = {
  message:
    "v4 takes the layer of an API and its routes as an argument, and the source does not show it being provided here.",
  fix: "Write `HttpRouter.serve(ApiLive, { disableLogger, middleware })`, with the documentation and CORS layers merged into `ApiLive`."
}

export function rewriteServer(node: Node, use: Context): Part | undefined {
  const { start, steps, isBroken } = pipelineOf(node, layerCalling)
  const routes = steps.flatMap((step) => providedBy(step).filter(needsRouter))
  const [only] = routes
  if (!only) return undefined
  const rest = steps.flatMap((step): Array<Part> => {
    const layers = providedBy(step)
    const others = layers.filter((layer) => !routes.includes(layer))
    reportMiddlewareOrder(use, layers)
    if (others.length === layers.length) return isAddressLog(step) ? [] : [stepCode(step)]
    const [single] = others
    const layer = others.length > 1 ? array(others, isLaidOutInLines(others[0])) : single
    return layer ? [call(step.callee, layer)] : []
  })
  const items = routes.map((layer) => standingFor(layer, layer))
  const app = routes.length > 1 ? code`Layer.mergeAll${list("(", items, ")", isBroken && routes.length > 2)}` : only
  const args = [app, ...serveOptions(argumentsOf(serveCallAt(unwrap(start)))[0], steps.some(isAddressLog))]
  return withSteps(
    code`effect/http/HttpRouter.serve${list("(", args, ")", isBroken && routes.length > 1)}`,
    rest,
    isBroken
  )
}

export function toWebHandler(use: Context, [layer, options]: ReadonlyArray<Node>): Part | undefined {
  if (!layer) return undefined
  reportMiddlewareOrder(use, [layer])
  const literal = objectLiteral(options)
  const own = literal?.properties ?? (options ? [code`...${options}`] : [])
  const bag = object(["disableLogger: true", ...own], isLaidOutInLines(literal?.properties[0]))
  return code`effect/http/HttpRouter.toWebHandler${list("(", [layer, bag], ")", isLaidOutInLines(layer))}`
}

const PLATFORM_LAYER =
  /\/((Node|Bun)?(HttpServer|HttpPlatform|Context|FileSystem|Path)|Etag)\.layer(Context|Test|Config|Noop|Weak)?$/

function isPlatformLayer(layer: Node): boolean {
  const node = definitionOf(layer)
  if (/^Layer\.merge(All)?$/.test(calleeApiOf(node) ?? ""))
    return argumentsOf(node).some(isPlatformLayer) && !needsRouter(node)
  return PLATFORM_LAYER.test(apiOf(node) ?? calleeApiOf(node) ?? "")
}

/** v3 asked for the platform's services beside an API's layer. In v4 the layer itself needs them. */
export function providePlatform(node: Call, subject: Node | undefined): Part | undefined {
  const platform = node.arguments.filter(isPlatformLayer)
  const others = node.arguments.filter((layer) => !platform.includes(layer))
  const servesApi = [...others, ...(subject ? [subject] : [])].some(
    (layer) => callsWithin(layer, SERVES_API).length > 0
  )
  if (platform.length === 0 || !servesApi) return undefined
  const merged = (layers: ReadonlyArray<Node>): Part =>
    layers.length === 1 && layers[0]?.type !== "SpreadElement"
      ? layers
      : code`Layer.mergeAll${list("(", layers, ")", isLaidOutInLines(layers[0]))}`
  if (others.length === 0) return call("Layer.provideMerge", merged(platform))
  const [single] = others
  if (single && others.length === 1 && single.type !== "SpreadElement")
    return code`Layer.provideMerge${list("(", [single, merged(platform)], ")", isLaidOutInLines(node.arguments[0]))}`
  return code`${merged(others)}.pipe(Layer.provideMerge(${merged(platform)}))`
}
