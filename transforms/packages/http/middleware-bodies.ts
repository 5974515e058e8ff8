// A middleware was an effect that ran before the handler. In v4 it is a function that is given the handler.
import {
  annotationOf,
  apiOf,
  asValue,
  at,
  branchesOf,
  type Call,
  call,
  calleeApiOf,
  code,
  constantApiOf,
  type Context,
  frameOf,
  isCall,
  isFunction,
  isMember,
  isTypeScript,
  keyOf,
  list,
  member,
  type Module,
  moduleOf,
  newLine,
  type Node,
  object,
  objectLiteral,
  objectOf,
  originOf,
  parentOf,
  type Part,
  patch,
  perModule,
  propertyName,
  propertyOf,
  rangeOf,
  receiver,
  type Replacement,
  returnsOf,
  textOf,
  unwrap,
  valueOf,
  verbatim
} from "../../../src/kit/index.js"
import { projectMentions } from "../errors/family.js"
import { type Middleware, middlewareNamed } from "./middleware-class.js"
import { argumentsOf, PLATFORM } from "./names.js"
import { spelledAt, type Want } from "./reach.js"

/** An expression that is a middleware, or with `isEffect` an effect that gives one in a way that is not seen. */
interface Body {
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

const bodiesIn = perModule((module: Module): Map<Node, Body> => {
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

const freeName = (place: Node, ...names: ReadonlyArray<string>): string =>
  names.find((name) => !new RegExp(`\\b${name}\\b`).test(textOf(place))) ?? `${names[0]}_`

/** What runs `effect` and then the handler. */
type Guard = (effect: Part, isBroken?: boolean) => Part

function guardOf({ isOptional }: Middleware, tag: Part | undefined, next: string): Guard {
  const provided = tag ? code`(service) => Effect.provideService(${next}, ${tag}, service)` : `() => ${next}`
  return (effect, isBroken = false) => {
    const [name, ...args] = isOptional
      ? ["Effect.matchEffect", effect, object([`onFailure: () => ${next}`, code`onSuccess: ${provided}`], true)]
      : tag
        ? ["Effect.provideServiceEffect", next, tag, effect]
        : ["Effect.andThen", effect, next]
    return code`${name as string}${list("(", args, ")", isBroken)}`
  }
}

const arrow = (parameters: Part, body: Part, isLong: boolean): Part =>
  code`(${parameters}) =>${isLong ? newLine(1) : " "}${body}`

/** `written` stands for the handler, whose node is known if it is written in place. */
function schemeHandler(
  written: Part,
  node: Node | undefined,
  scheme: Node | undefined,
  next: string,
  guard: Guard
): Part {
  const isGenerator = isCall(node) && /^Effect\.fn/.test(calleeApiOf(node) ?? calleeApiOf(node.callee) ?? "")
  const fn = isGenerator ? argumentsOf(node)[0] : node
  if (!node || !isFunction(fn)) return arrow(`${next}, { credential }`, guard(code`${written}(credential)`), true)
  const [parameter] = fn.params
  const end =
    parameter && annotationOf(parameter) && "typeAnnotation" in parameter ? parameter.typeAnnotation?.start : undefined
  const name =
    parameter && textOf(parameter).slice(0, typeof end === "number" ? end - rangeOf(parameter).start : undefined)
  if (isGenerator) {
    const isBasic = scheme !== undefined && constantApiOf(scheme) === `${PLATFORM}HttpApiSecurity.basic`
    const type = isBasic ? "effect/http-api/HttpApiSecurity.Credentials" : "Redacted.Redacted"
    const needsType = parameter && typeof end !== "number" && isTypeScript(moduleOf(node).file)
    const typed = needsType ? patch(node, [[at(rangeOf(parameter).end), `: ${type}`]]) : node
    return arrow(
      `${next}${parameter ? ", { credential }" : ""}`,
      guard(code`${typed}(${parameter ? "credential" : ""})`, true),
      true
    )
  }
  const parameters = [
    next,
    name === undefined ? "" : verbatim(`, { credential${name === "credential" ? "" : `: ${name}`} }`)
  ]
  if (fn.body.type !== "BlockStatement")
    return arrow(
      parameters,
      guard(fn.body.type === "ParenthesizedExpression" ? fn.body.expression : fn.body, textOf(fn).length > 50),
      true
    )
  const results = returnsOf(fn).map((result): Replacement => [result, guard(result, textOf(result).includes("\n"))])
  return arrow(parameters, patch(fn.body, results), false)
}

function adapted(
  written: Part,
  node: Node | undefined,
  middleware: Middleware,
  next: string,
  guard: Guard
): Part | undefined {
  const isLong = node !== undefined && textOf(node).length > 30
  if (!middleware.security) return arrow(next, guard(written, isLong), isLong)
  const schemes = objectOf(middleware.security)
  const literal = objectLiteral(node)
  const schemeAt = (key: string): Node | undefined => {
    const property = schemes && propertyOf(schemes, key)
    return property && valueOf(property)
  }
  if (node && literal?.properties.every(keyOf)) {
    const handlers = literal.properties.flatMap((property): Array<Replacement> => {
      if (property.type === "SpreadElement") return []
      const [key, value] = [keyOf(property) ?? "", unwrap(valueOf(property))]
      const handler = schemeHandler(
        isFunction(value) ? asValue(value) : receiver(value),
        value,
        schemeAt(key),
        next,
        guard
      )
      return [[property, code`${propertyName(key)}: ${handler}`]]
    })
    return patch(node, handlers)
  }
  const keys = schemes?.properties.map(keyOf)
  if (!keys?.every((key) => key !== undefined)) return undefined
  const owner = node ? receiver(node) : written
  const handlers = keys.map(
    (key) => code`${propertyName(key)}: ${schemeHandler(member(owner, key), undefined, undefined, next, guard)}`
  )
  const inParentheses = !node || parentOf(node)?.type === "ArrowFunctionExpression"
  return code`${inParentheses ? "(" : ""}${object(handlers, true)}${inParentheses ? ")" : ""}`
}

export function rewriteBody(node: Node, use: Context): Part | undefined {
  const { middleware, isEffect } = bodiesIn(moduleOf(node)).get(node) as Body
  const { provides, isOptional, security } = middleware
  const tag = provides && spelledAt(provides, node)
  const next = freeName(node, "next", "httpEffect", "handler")
  // The first scheme that succeeded counted, so all but the last would have to fail without a declared error.
  const isExpressible = !(provides && !tag) && !(isOptional && (objectOf(security)?.properties.length ?? 0) > 1)
  const guard = guardOf(middleware, tag, next)
  const result = isExpressible
    ? adapted(isEffect ? "guard" : node, isEffect ? undefined : node, middleware, next, guard)
    : undefined
  const owner = parentOf(middleware.declaration)
  const name = isEffect && owner && "id" in owner && owner.id ? spelledAt(owner.id, node) : undefined
  if (result && !isEffect) return result
  if (result && name) return call("Effect.map", node, code`(guard) => ${name}.of(${result})`)
  return use.manual({
    message: "In v4 a middleware is a function of the handler's effect, and runs it itself.",
    fix: "Write `(next) => Effect.provideServiceEffect(next, Service, effect)`. With security, each scheme takes `(next, { credential })`."
  })
}
