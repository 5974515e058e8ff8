// Which expressions are v3's routers, and which steps work on one.
import {
  apiOf,
  type Calling,
  constantValueOf,
  definitionOf,
  mentions,
  type Node,
  objectLiteral,
  perNode,
  resultOf
} from "../../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../../effect/values/types.js"
import { projectMentions } from "../errors/family.js"
import { PLATFORM, platformApiOf, platformCallOf } from "./names.js"
import { pipelineOf, type Step } from "./pipes.js"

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

export const ROUTER = `${PLATFORM}HttpRouter.`
export const nameOf = (api: string | undefined): string => (api?.startsWith(ROUTER) ? api.slice(ROUTER.length) : "")
export const isOperator = (name: string): boolean =>
  name in VERBS || name in WRAPPERS || name in JOINERS || name === "mountApp"

/** `get(path, handler, options)` and `get(router, path, handler)` are told apart by their first argument. */
export const startsWithRouter = (args: ReadonlyArray<Node>): boolean =>
  args.length > 3 || (args.length === 3 && !objectLiteral(args[2]) && constantValueOf(args[0]) === undefined)

export function routerCalling(api: string): Calling | undefined {
  const name = nameOf(api)
  if (api.endsWith("/HttpServer.serve")) return { dataFirst: ([first]) => first !== undefined && isRouter(first) }
  if (api.endsWith("/HttpServer.withLogAddress")) return "unary"
  if (!isOperator(name)) return undefined
  const count = WRAPPERS[name]?.[1] ?? JOINERS[name]
  return { dataFirst: count === undefined ? startsWithRouter : count + 1 }
}

const hasRouterType = (node: Node): boolean => {
  const type = knownTypeOf(node)
  return type !== undefined && apiOfType(type) === `${ROUTER}HttpRouter`
}

/** A step of the project's own that gives a router, as opposed to one that takes it as an app. */
export function givesRouter({ api, node }: Step): boolean {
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
  return isOpaque && apiOf(definition) === undefined && mentions(node, /Router/) && hasRouterType(node)
})
