// A middleware was an effect that ran before the handler. In v4 it is a function that is given the handler.
import {
  annotationOf,
  asValue,
  at,
  call,
  code,
  constantApiOf,
  type Context,
  isFunction,
  isTypeScript,
  keyOf,
  list,
  member,
  moduleOf,
  newLine,
  type Node,
  object,
  objectLiteral,
  objectOf,
  parentOf,
  type Part,
  patch,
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
import { type Middleware } from "./middleware-class.js"
import { argumentsOf, isEffectFn, PLATFORM } from "./names.js"
import { spelledAt } from "./reach.js"
import { bodiesIn, type Body } from "./middleware-sites.js"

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
  const isGenerator = isEffectFn(node)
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
