// v3's router was a value that steps added to. It becomes an array of routes.
import {
  type Advice,
  apiOf,
  call,
  calleeApiOf,
  type Calling,
  code,
  constantValueOf,
  type Context,
  definitionOf,
  isCall,
  isLaidOutInLines,
  list,
  type Node,
  objectLiteral,
  outermost,
  parentOf,
  type Part,
  perNode,
  propertyOf,
  quoted,
  resultOf,
  standingFor,
  unwrap,
  valueOf
} from "../../../src/kit/index.js"
import { helperOr } from "../../effect/helpers/faithful.js"
import { apiOfType, knownTypeOf } from "../../effect/values/types.js"
import { fileMentions, projectMentions } from "../errors/family.js"
import { PLATFORM, platformApiOf, platformCallOf } from "./names.js"
import { continuationOf, pipelineOf, type Step, stepCode, withSteps } from "./pipes.js"
import { isAddressLog, serveOptions } from "./serving.js"

export const VERBS: Readonly<Record<string, string>> = {
  all: "*",
  get: "GET",
  post: "POST",
  put: "PUT",
  patch: "PATCH",
  del: "DELETE",
  head: "HEAD",
  options: "OPTIONS"
}

/** Those that apply Effect's function of this name to each handler, and how many arguments they take after the router. */
export const WRAPPERS: Readonly<Record<string, readonly [string, number]>> = {
  catchAll: ["Effect.catch", 1],
  catchAllCause: ["Effect.catchCause", 1],
  catchTag: ["Effect.catchTag", 2],
  catchTags: ["Effect.catchTags", 1],
  provideService: ["Effect.provideService", 2],
  provideServiceEffect: ["Effect.provideServiceEffect", 2],
  use: ["", 1],
  transform: ["", 1]
}
export const JOINERS: Readonly<Record<string, number>> = { append: 1, concat: 1, prefixAll: 1, mount: 2 }

const ROUTER = `${PLATFORM}HttpRouter.`
const nameOf = (api: string | undefined): string => (api?.startsWith(ROUTER) ? api.slice(ROUTER.length) : "")
const isOperator = (name: string): boolean =>
  name in VERBS || name in WRAPPERS || name in JOINERS || name === "mountApp"

/** `get(path, handler, options)` and `get(router, path, handler)` are told apart by their first argument. */
const startsWithRouter = (args: ReadonlyArray<Node>): boolean =>
  args.length > 3 || (args.length === 3 && !objectLiteral(args[2]) && constantValueOf(args[0]) === undefined)

export function routerCalling(api: string): Calling | undefined {
  const name = nameOf(api)
  if (/\/HttpServer\.serve$/.test(api)) return { dataFirst: ([first]) => first !== undefined && isRouter(first) }
  if (/\/HttpServer\.withLogAddress$/.test(api)) return "unary"
  if (!isOperator(name)) return undefined
  const count = WRAPPERS[name]?.[1] ?? JOINERS[name]
  return { dataFirst: count === undefined ? startsWithRouter : count + 1 }
}

const hasRouterType = (node: Node): boolean => {
  const type = knownTypeOf(node)
  return type !== undefined && apiOfType(type) === `${ROUTER}HttpRouter`
}

/** A step of the project's own that gives a router, as opposed to one that takes it as an app. */
function givesRouter({ api, node }: Step): boolean {
  if (api !== undefined) return isOperator(nameOf(api))
  const result = knownTypeOf(node)?.signatures()[0]?.result()
  const written = resultOf(definitionOf(node))?.node
  return result ? apiOfType(result) === `${ROUTER}HttpRouter` : written !== undefined && isRouter(written)
}

export const isRouter = (node: Node): boolean => isRouterOnce(node) === true

const isRouterOnce = perNode((node): boolean => {
  if (!projectMentions(node, /\bHttpRouter\b/)) return false
  const definition = definitionOf(node)
  if (definition.type === "TSTypeReference") return apiOf(definition.typeName) === `${ROUTER}HttpRouter`
  if (/^HttpRouter\.(empty|fromIterable|concatAll)$/.test(platformApiOf(definition) || platformCallOf(definition)))
    return true
  const { steps, start } = pipelineOf(definition, routerCalling)
  const last = steps.at(-1)
  if (last) return (last.api !== undefined || isRouter(start)) && givesRouter(last)
  const isOpaque = /^(Identifier|YieldExpression|AwaitExpression)$/.test(definition.type)
  return isOpaque && apiOf(definition) === undefined && fileMentions(node, /Router/) && hasRouterType(node)
})

/** The items of an array, or one expression that is the array. */
type Routes = { readonly items: ReadonlyArray<Part> } | { readonly whole: Part }

const itemsIn = (routes: Routes): ReadonlyArray<Part> => ("items" in routes ? routes.items : [code`...${routes.whole}`])
const written = (routes: Routes, isBroken: boolean): Part =>
  "whole" in routes ? routes.whole : list("[", routes.items, "]", isBroken || "wide")

function routesAt(start: Node): Routes {
  if (platformApiOf(start) === "HttpRouter.empty") return { items: [] }
  return { whole: start }
}

const NO_FORM = "v4 has no router value. Its routes are an array, and this works on each of them."

/** A handler could give anything that can respond. */
function responding(handler: Node): Part {
  const type =
    /^(Effect\.(gen|succeed|map))?$/.test(calleeApiOf(handler) ?? "") && projectMentions(handler, /Respondable/)
      ? knownTypeOf(handler)
      : undefined
  const results = type && apiOfType(type) === "Effect.Effect" ? (type.typeArguments()[0]?.members() ?? []) : []
  const isOther = results.some((each) => each.kind === "object" && !apiOfType(each)?.endsWith(".HttpServerResponse"))
  return isOther ? call("Effect.flatMap", handler, "effect/http/HttpServerRespondable.toResponse") : handler
}

const route = (verb: Part, args: ReadonlyArray<Part>, isBroken: boolean): Part =>
  code`effect/http/HttpRouter.route${list("(", [verb, ...args], ")", isBroken)}`

function mountedApp([path, app, options]: ReadonlyArray<Node>): Part | undefined {
  const bag = objectLiteral(options)
  const flag = bag && propertyOf(bag, "includePrefix")
  const keepsPrefix = options ? flag && constantValueOf(valueOf(flag)) : false
  const prefix = constantValueOf(path)
  if (!path || !app || typeof keepsPrefix !== "boolean") return undefined
  if (!keepsPrefix) return call("effect/http/HttpRouter.prefixRoute", route('"*"', ['"/*"', app], false), path)
  return typeof prefix === "string" ? route('"*"', [quoted(`${prefix.replace(/\/$/, "")}/*`), app], false) : undefined
}

function applied(routes: Routes, step: Step, isBroken: boolean, use: Context): Routes | undefined {
  const { args } = step
  const [name, [first, second]] = [nameOf(step.api), args]
  const adding = (item: Part | undefined): Routes | undefined =>
    item === undefined
      ? undefined
      : { items: [...itemsIn(routes), step.isDataFirst ? item : standingFor(step.node, item)] }
  const helped = (helper: string, ...more: ReadonlyArray<Part>): Part | undefined => {
    const found = helperOr(use, helper, { differs: NO_FORM })
    return found && code`${found}${list("(", more, ")", helper === "wrapRoutes" && isBroken)}`
  }
  const whole = (part: Part | undefined): Routes | undefined => (part === undefined ? undefined : { whole: part })
  if (step.api === undefined) return { whole: call(step.node, written(routes, isBroken)) }
  if (!first) return undefined
  const [verb, wrapper] = [VERBS[name], WRAPPERS[name]]
  if (verb && second)
    return adding(route(quoted(verb), [first, responding(second), ...args.slice(2)], isLaidOutInLines(first)))
  if (wrapper)
    return whole(helped("wrapRoutes", written(routes, isBroken), wrapper[0] ? call(wrapper[0], ...args) : first))
  if (name === "prefixAll") return whole(helped("prefixRoutes", written(routes, isBroken), first))
  if (name === "mountApp") return adding(mountedApp(args))
  if (name === "append") return adding(first)
  const more = name === "mount" ? second && helped("prefixRoutes", second, first) : first
  return "items" in routes && routes.items.length === 0 ? whole(more) : adding(more && code`...${more}`)
}

const unreadable: Advice = {
  message: "v4 has no router value, and this step cannot be written as a change to an array of routes.",
  fix: "List `HttpRouter.route(method, path, handler)` calls in an array, and serve `HttpRouter.addAll(routes)`."
}

export const routesLayer = (routes: Part): Part => call("effect/http/HttpRouter.addAll", routes)

export function asEffect(routes: Part, use: Context): Part | undefined {
  const helper = helperOr(use, "routesToEffect", {
    differs: "In v4 routes are no effect: they are added to a layer that is served."
  })
  return helper && call(helper, routes)
}

const TAKES_APP =
  /^(Effect\.(?!succeed$|as$|provideService$)|@effect\/platform[\w-]*\/(HttpApp|HttpMiddleware|HttpMultiplex|(Node)?HttpServer)\.)/

/** Whether the place of a router asks for an effect. */
export function isUsedAsApp(node: Node): boolean {
  const holder = parentOf(outermost(node))
  if (holder?.type === "YieldExpression") return holder.delegate
  if (!isCall(holder) || holder.callee === node) return false
  const api = calleeApiOf(holder) ?? ""
  if (api === `${PLATFORM}HttpApp.toWebHandler`) return false
  if (api === `${ROUTER}mountApp`)
    return holder.arguments.indexOf(node as never) === (startsWithRouter(holder.arguments) ? 2 : 1)
  if (api !== "") return TAKES_APP.test(api) && holder.arguments[0] === outermost(node)
  const wanted = knownTypeOf(holder.callee)?.signatures()[0]?.parameters()[holder.arguments.indexOf(node as never)]
  return wanted !== undefined && /^Effect\.Effect$|\/HttpApp\./.test(apiOfType(wanted) ?? "")
}

/** Whether `node` is a whole expression that starts from a router. */
export function isRouterPipeline(node: Node): boolean {
  if (!projectMentions(node, /\bHttpRouter\b/)) return false
  const { start, steps } = pipelineOf(node, routerCalling)
  if (steps.length === 0 || continuationOf(node, routerCalling)) return false
  return isOperator(nameOf(steps[0]?.api)) || isRouter(start)
}

export function rewritePipeline(node: Node, use: Context): Part | undefined {
  const { start, steps, isBroken } = pipelineOf(node, routerCalling)
  const count = steps.findIndex((step) => !givesRouter(step))
  const [own, [next, ...rest]] = count < 0 ? [steps, []] : [steps.slice(0, count), steps.slice(count)]
  let routes: Routes | undefined = routesAt(unwrap(start))
  for (const step of own) {
    routes = applied(routes, step, isBroken, use)
    if (!routes) return use.manual(unreadable, step.callee)
  }
  const array = written(routes, isBroken && own.length > 0)
  if (!next) return isUsedAsApp(node) ? asEffect(array, use) : array
  if (next.api === `${PLATFORM}HttpServer.serve`) {
    const args = [routesLayer(array), ...serveOptions(next.args[0], rest.some(isAddressLog))]
    const others = rest.filter((step) => !isAddressLog(step)).map(stepCode)
    return withSteps(call("effect/http/HttpRouter.serve", ...args), others, isBroken)
  }
  if (next.api === `${PLATFORM}HttpApp.toWebHandler` && rest.length === 0) return routesHandler(array, undefined)
  const app = asEffect(array, use)
  return app && withSteps(app, [next, ...rest].map(stepCode), isBroken)
}

export const routesHandler = (routes: Part, middleware: Node | undefined): Part =>
  code`${call("effect/http/HttpRouter.toWebHandler", routesLayer(routes), ...serveOptions(middleware, true))}.handler`
