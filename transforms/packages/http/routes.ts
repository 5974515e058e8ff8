// v3's router was a value that steps added to. It becomes an array of routes.
import {
  type Advice,
  call,
  calleeApiOf,
  code,
  constantValueOf,
  type Context,
  isCall,
  isLaidOutInLines,
  list,
  type Node,
  objectLiteral,
  outermost,
  parentOf,
  type Part,
  propertyOf,
  quoted,
  standingFor,
  unwrap,
  valueOf
} from "../../../src/kit/index.js"
import { helperOr } from "../../effect/helpers/faithful.js"
import { apiOfType, hasTypeId, knownTypeOf } from "../../effect/values/types.js"
import { projectMentions } from "../errors/family.js"
import { noteWildcard, PLATFORM, platformApiOf } from "./names.js"
import { continuationOf, pipelineOf, type Step, stepCode, withSteps } from "./pipes.js"
import { isAddressLog, serveOptions } from "./serving.js"
import {
  givesRouter,
  isOperator,
  isRouter,
  nameOf,
  ROUTER,
  routerCalling,
  startsWithRouter,
  VERBS,
  WRAPPERS
} from "./router-values.js"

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
  const isOther = results.some((each) => hasTypeId(each, "symbol") && each.named() && apiOfType(each) === undefined)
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
  if (verb) noteWildcard(use, first)
  if (verb && second)
    return adding(route(quoted(verb), [first, responding(second), ...args.slice(2)], isLaidOutInLines(first)))
  if (wrapper)
    return whole(
      helped(
        "wrapRoutes",
        written(routes, isBroken),
        !wrapper[0] ? first : step.isDataFirst ? call(wrapper[0], ...args) : step.node
      )
    )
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
    // Without helpers, the step has said so itself.
    if (!routes)
      return use.options.prefer === "faithful" || nameOf(step.api) === "mountApp"
        ? use.manual(unreadable, step.callee)
        : undefined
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
