// Where a file implements a middleware: in a layer, a service or a call of `of`.
import {
  apiOf,
  branchesOf,
  type Call,
  calleeApiOf,
  frameOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Module,
  moduleOf,
  type Node,
  objectLiteral,
  originOf,
  parentOf,
  perModule,
  returnsOf,
  textOf,
  unwrap
} from "../../../src/kit/index.js"
import { projectMentions } from "../errors/family.js"
import { type Middleware, middlewareNamed } from "./middleware-class.js"
import { type Want } from "./reach.js"

/** An expression that is a middleware, or with `isEffect` an effect that gives one in a way that is not seen. */
export interface Body {
  readonly middleware: Middleware
  readonly isEffect: boolean
}

const TAKES_VALUE = /^(Layer\.succeed|Effect\.provideService|Context\.(make|add))$/
const TAKES_EFFECT = /^(Layer\.(effect|scoped)|Effect\.provideServiceEffect)$/
const KEEPS_RESULT = /^Effect\.(provide\w*|withSpan|withLogSpan|annotate\w+|orDie|tap\w*|scoped|withConfigProvider)$/

const resultsOf = (fn: Node | undefined): Array<Node> | undefined => {
  const inner = fn && unwrap(fn)
  return isFunction(inner) ? returnsOf(inner) : undefined
}

/** The expressions that an effect succeeds with, where it is written out. */
function successesOf(effect: Node, depth = 0): Array<Node> | undefined {
  const node = unwrap(effect)
  if (!isCall(node)) {
    const origin = depth < 10 ? originOf(node) : undefined
    return origin && moduleOf(origin.node) === moduleOf(node) ? successesOf(origin.node, depth + 1) : undefined
  }
  const frame = frameOf(node, { callingOf: () => undefined, isMethod: () => false })
  const last = frame?.links.findLast(({ api }) => !KEEPS_RESULT.test(api ?? ""))
  if (frame && !last) return successesOf(frame.subject, depth)
  const [api, args] = last ? [last.api, last.args] : [calleeApiOf(node), node.arguments]
  if (/^Effect\.(succeed|as)$/.test(api ?? "")) return args.slice(-1)
  return /^Effect\.(gen|map|sync)$/.test(api ?? "") ? resultsOf(args.at(-1)) : undefined
}

export const bodiesIn = perModule((module: Module): Map<Node, Body> => {
  const bodies = new Map<Node, Body>()
  if (!projectMentions(module.program, /HttpApiMiddleware/)) return bodies
  const isOf = (node: Node): node is Call => isCall(node) && isMember(node.callee) && keyOf(node.callee) === "of"
  const add = (middleware: Middleware, values: ReadonlyArray<Node>): void => {
    for (const value of values.flatMap(branchesOf)) {
      const origin = value.type === "Identifier" ? originOf(value)?.node : undefined
      const isLocalObject = origin && objectLiteral(origin) && moduleOf(origin) === module
      if (!isOf(unwrap(origin ?? value)))
        bodies.set(isLocalObject ? unwrap(origin) : value, { middleware, isEffect: false })
    }
  }
  const calls = ["of", "succeed", "sync", "effect", "scoped", "provideService", "provideServiceEffect", "make", "add"]
    .flatMap((name) => module.identifiers.get(name) ?? [])
    .flatMap((name) => [parentOf(name), parentOf(parentOf(name) ?? name)].filter(isCall).slice(0, 1))
  for (const node of calls) {
    const api = calleeApiOf(node) ?? ""
    const outer = parentOf(node)
    const args = isCall(outer) && outer.callee === node ? [...node.arguments, ...outer.arguments] : node.arguments
    const isLayer = TAKES_VALUE.test(api) || TAKES_EFFECT.test(api) || api === "Layer.sync"
    // As a step of a pipe, `Layer.effect(Tag)` has the pipe's subject as its effect.
    const piped =
      args.length === 1 && isCall(outer)
        ? frameOf(outer, { callingOf: () => undefined, isMethod: () => false })
        : undefined
    const [tag, value] =
      isOf(node) && isMember(node.callee)
        ? [node.callee.object, args[0]]
        : piped
          ? [args[0], piped.subject]
          : args.slice(-2)
    const middleware =
      tag && value && (isLayer || isOf(node)) && apiOf(tag) === undefined ? middlewareNamed(tag) : undefined
    if (!middleware || !value) continue
    const values = api === "Layer.sync" ? resultsOf(value) : TAKES_EFFECT.test(api) ? successesOf(value) : [value]
    if (values) add(middleware, values)
    else if (!/\.of\(/.test(textOf(value))) bodies.set(value, { middleware, isEffect: api !== "Layer.sync" })
  }
  return bodies
})

export const isMiddlewareBody = (node: Node): boolean => bodiesIn(moduleOf(node)).has(node)

export const wantedByMiddleware = (module: Module): Array<Want> =>
  [...bodiesIn(module)].flatMap(([place, { middleware }]) =>
    middleware.provides ? [[middleware.provides, place]] : []
  )
