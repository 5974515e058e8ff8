// In v3 a response was an effect of itself. In v4 it is a plain value.
import {
  annotationOf,
  apiOf,
  branchesOf,
  type Call,
  calleeApiOf,
  closest,
  expectedTypeOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  literalOf,
  mentions,
  type Node,
  originOf,
  outermost,
  parentOf,
  returnsOf,
  unwrap
} from "../../../src/kit/index.js"
import { isUsedAs } from "../../effect/values/positions.js"
import { apiOfType, knownTypeOf } from "../../effect/values/types.js"
import { PLATFORM } from "./names.js"
import { continuationOf, pipelineOf } from "./pipes.js"

const RESPONSE = `${PLATFORM}HttpServerResponse.`
const MAKERS = /^(empty|redirect|uint8Array|text|html|unsafeJson|urlParams|raw|formData|stream|fromWeb)$/
const CHANGERS =
  /^(setHeaders?|(remove|expire)Cookie|(replace|update|merge)Cookies|unsafeSetCookies?|setBody|setStatus)$/

const SERVES = /HttpServerResponse|HttpMiddleware|HttpApp\b|HttpRouter/

const nameOf = (api: string | undefined): string => (api?.startsWith(RESPONSE) ? api.slice(RESPONSE.length) : "")

/** Whether a step, or a function that is passed by name, gives a response. */
export const givesResponse = (api: string | undefined, isCalled: boolean): boolean =>
  (isCalled ? CHANGERS : MAKERS).test(nameOf(api))

/** `undefined` if the source does not tell. */
function isWrittenResponse(node: Node, depth = 0): boolean | undefined {
  const origin = originOf(node)
  if (origin)
    return (origin.reassignable && !origin.widenedTo) || depth > 20
      ? undefined
      : isWrittenResponse(origin.widenedTo ?? origin.node, depth + 1)
  if (node.type === "TSTypeReference") return apiOf(node.typeName) === `${RESPONSE}HttpServerResponse`
  const last = pipelineOf(node).steps.at(-1)
  if (last) return last.api === undefined ? undefined : givesResponse(last.api, last.isCalled)
  const api = calleeApiOf(node) ?? apiOf(node)
  if (api === undefined) return undefined
  const first =
    isCall(node) && !/^(String|Numeric)Literal$|^ObjectExpression$/.test(node.arguments[0]?.type ?? "")
      ? node.arguments[0]
      : undefined
  return (
    isCall(node) &&
    (MAKERS.test(nameOf(api)) || (CHANGERS.test(nameOf(api)) && first !== undefined && isResponse(first)))
  )
}

function hasResponseType(node: Node): boolean {
  const type = mentions(node, SERVES) ? knownTypeOf(node) : undefined
  return type !== undefined && apiOfType(type) === `${RESPONSE}HttpServerResponse`
}

export const isResponse = (node: Node): boolean => isWrittenResponse(node) ?? hasResponseType(node)

/** The function that `node` is a result of. */
function returnerOf(node: Node): Node | undefined {
  const holder = parentOf(outermost(node))
  if (holder?.type === "ConditionalExpression" || holder?.type === "LogicalExpression") return returnerOf(holder)
  if (holder?.type === "ArrowFunctionExpression") return holder.body === outermost(node) ? holder : undefined
  return holder?.type === "ReturnStatement" ? closest(holder, isFunction) : undefined
}

/** The call that is given a function, directly or in an object of cases. */
function takerOf(fn: Node): Node | undefined {
  const holder = parentOf(outermost(fn))
  const cases = fn.type === "ObjectMethod" ? holder : holder?.type === "ObjectProperty" ? parentOf(holder) : undefined
  return cases ? parentOf(cases) : holder
}

/** The method by which a value answers a request. */
const responds = (fn: Node): boolean =>
  [fn, parentOf(fn)].some(
    (each) => each && "key" in each && apiOf(each.key) === `${PLATFORM}HttpServerRespondable.symbol`
  )

/** Callbacks that must give an effect, besides Effect's own. */
const WANTS_EFFECT =
  /\/(HttpRouter\.(catch\w+|use|transform)|HttpLayerRouter\.(add|route)|HttpApiBuilder\.handler|HttpApp\.\w+PreResponseHandler)$/

function takesHandler(call: Call): boolean {
  const method = keyOf(call.callee) ?? ""
  const addsRoute = method === "add" && /^([A-Z]+|\*)$/.test(String(literalOf(call.arguments[0])))
  return addsRoute || /^handle(Raw)?$/.test(method) || WANTS_EFFECT.test(calleeApiOf(call) ?? "")
}

/** `HttpRouter.route` takes a response too, but then infers `any` for its errors and services from the array around it. */
const MAKES_ROUTE =
  /\/(HttpRouter\.(all|get|post|put|patch|del|head|options|makeRoute|mountApp)|HttpLayerRouter\.route)$/

/** Whether a step of a pipe with this API takes an effect. */
export const takesEffect = (api: string | undefined): boolean =>
  /^Effect\.(?!succeed|fail|die)|\/(HttpMiddleware\.|HttpServer\.serve|HttpApp\.(to|with))/.test(api ?? "")

/** `Effect.flatMap` with a callback that only ever gives responses, which `Effect.map` says better. */
export function onlyMapsToResponse(node: Node | undefined): boolean {
  const fn = isCall(node) && calleeApiOf(node) === "Effect.flatMap" ? node.arguments.at(-1) : undefined
  if (!fn) return false
  if (!isFunction(fn)) return givesResponse(calleeApiOf(fn) ?? apiOf(fn), isCall(fn))
  const results = returnsOf(fn).flatMap(branchesOf)
  return !annotationOf(fn) && results.length > 0 && results.every(isResponse)
}

/** `true` or `false` where the syntax tells whether the place of `node` takes an effect. */
function wantsEffect(node: Node): boolean | undefined {
  const fn = returnerOf(node)
  const taker = fn && takerOf(fn)
  if (isFunction(fn) && (fn.generator || fn.async || onlyMapsToResponse(taker))) return false
  if (isUsedAs(node, "effect") || (fn && responds(fn))) return true
  if (isCall(taker) && takesHandler(taker)) return true
  const pipe = continuationOf(node)
  if (pipe) return takesEffect(pipelineOf(pipe).steps[pipelineOf(node).steps.length]?.api)
  const holder = parentOf(outermost(node))
  if (isMember(holder) || (holder?.type === "VariableDeclarator" && !annotationOf(holder.id))) return false
  if (!isCall(holder)) return undefined
  const api = calleeApiOf(holder) ?? ""
  if (holder.callee === node || api.endsWith("/HttpLayerRouter.add") || api.startsWith(RESPONSE)) return false
  if (MAKES_ROUTE.test(api)) return true
  if (api.includes("/") && takesEffect(api)) return holder.arguments[0] === node
  return isMember(holder.callee) && /^(add|get|post|put|patch|del|all)$/.test(keyOf(holder.callee) ?? "")
    ? false
    : undefined
}

export function isResponseAsEffect(node: Node): boolean {
  const written = isWrittenResponse(node)
  if (written === false || (written === undefined && !mentions(node, SERVES))) return false
  if (parentOf(outermost(node))?.type === "YieldExpression") return false
  const isWanted = wantsEffect(node)
  if (isWanted !== undefined) return isWanted && isResponse(unwrap(node))
  const expected = written ? expectedTypeOf(node) : undefined
  return expected !== undefined && /^Effect\.Effect$|\/(HttpApp|HttpRouter)\./.test(apiOfType(expected) ?? "")
}
