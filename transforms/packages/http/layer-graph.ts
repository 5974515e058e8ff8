// What a layer is made of, followed across files.
import {
  apiOf,
  branchesOf,
  type Call,
  calleeApiOf,
  definitionOf,
  isCall,
  isFunction,
  isMember,
  moduleOf,
  type Node,
  originOf,
  perNode,
  returnsOf,
  unwrap
} from "../../../src/kit/index.js"
import { argumentsOf, callsIn, callsInProject, platformCallOf } from "./names.js"

/** These build a service, and what they are given is no layer. */
const MAKES_SERVICE = /^Layer\.(effect|scoped|succeed|sync)(Discard|Context)?$/

/** The library calls and names that a layer expression leads to. */
const partsByLayer = perNode((layer): ReadonlyArray<Node> => {
  const seen = new Set<Node>()
  const parts: Array<Node> = []
  const visit = (wrapped: Node | null | undefined): void => {
    const node = wrapped && unwrap(wrapped)
    if (!node || seen.has(node)) return
    seen.add(node)
    if (isFunction(node)) return returnsOf(node).forEach(visit)
    if (node.type === "ArrayExpression") return node.elements.forEach(visit)
    if (node.type === "SpreadElement") return visit(node.argument)
    if (/^(Conditional|Logical)Expression$/.test(node.type)) return branchesOf(node).forEach(visit)
    const api = isCall(node) ? calleeApiOf(node) : apiOf(node)
    if (api !== undefined) parts.push(node)
    if (!isCall(node)) return api === undefined ? visit(originOf(node)?.node) : undefined
    if (api !== undefined && (api.includes("/") || MAKES_SERVICE.test(api))) return
    if (api === undefined) visit(isMember(node.callee) && !originOf(node.callee) ? node.callee.object : node.callee)
    node.arguments.forEach(visit)
  }
  visit(layer)
  return parts
})

export const partsOfLayer = (layer: Node): ReadonlyArray<Node> => partsByLayer(layer) ?? []

export const callsWithin = (layer: Node, api: RegExp): Array<Call> =>
  partsOfLayer(layer).filter((part): part is Call => isCall(part) && api.test(platformCallOf(part)))

export const SERVES_API = /^(HttpApiBuilder\.api|HttpLayerRouter\.addHttpApi)$/
export const IS_GLOBAL_MIDDLEWARE = /^HttpApiBuilder\.middleware(Cors)?$/
/** In v4 these layers add to the router, so they must be inside what is served. */
export const NEEDS_ROUTER =
  /^(HttpApiBuilder\.(api|middleware\w*|Router\.use)|HttpApi(Swagger|Scalar)\.layer(Cdn)?|HttpRouter\.Default\.use)$/

/** The API that v3 took from the context at this place: the only one that is served in the nearest scope to have any. */
export function apiServedAround(place: Node, scopes: ReadonlyArray<Node>): Node | undefined {
  const near = [
    ...scopes.map((scope) => callsWithin(scope, SERVES_API)),
    callsIn(moduleOf(place), "HttpApiBuilder.api")
  ]
  const apis = (near.find((calls) => calls.length > 0) ?? callsInProject(place, "HttpApiBuilder.api")).flatMap(
    (call) => argumentsOf(call)[0] ?? []
  )
  return new Set(apis.map(definitionOf)).size === 1 ? apis[0] : undefined
}
