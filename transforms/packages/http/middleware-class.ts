// A middleware's class: what it declares, and how v4 declares it.
import {
  type Call,
  call,
  closest,
  code,
  constantValueOf,
  type Context,
  definitionOf,
  isCall,
  isClass,
  isLaidOutInLines,
  isTypeScript,
  keyOf,
  list,
  moduleOf,
  type Node,
  objectLiteral,
  objectOf,
  type Part,
  patch,
  propertyOf,
  type Replacement,
  standingFor,
  textOf,
  typeArguments,
  typeArgumentsOf,
  unwrap,
  valueOf,
  verbatim
} from "../../../src/kit/index.js"
import { valueBehind } from "./chains.js"
import { withoutCodec } from "./endpoints.js"
import { platformCallOf } from "./names.js"
import { entriesFor, itemsFor } from "./responses.js"

export interface Middleware {
  /** The call that its class extends. */
  readonly declaration: Call
  readonly provides: Node | undefined
  readonly isOptional: boolean
  /** The object of its security schemes. */
  readonly security: Node | undefined
}

export const isMiddlewareDeclaration = (node: Node): node is Call =>
  isCall(node) && platformCallOf(node.callee) === "HttpApiMiddleware.Tag"

export function middlewareNamed(tag: Node): Middleware | undefined {
  const owner = tag.type === "ThisExpression" ? closest(tag, isClass) : tag
  const declaration = owner && unwrap(valueBehind(owner))
  if (!declaration || !isMiddlewareDeclaration(declaration)) return undefined
  const options = objectOf(declaration.arguments[1])
  const option = (key: string): Node | undefined => {
    const property = options && propertyOf(options, key)
    return property && valueOf(property)
  }
  const isOptional = constantValueOf(option("optional")) === true
  return { declaration, provides: option("provides"), isOptional, security: option("security") }
}

const identifierOf = (tag: Node): Part =>
  isClass(definitionOf(tag)) ? tag : code`Context.Service.Identifier<typeof ${verbatim(textOf(tag))}>`

export function rewriteDeclaration(node: Call, use: Context): Part | undefined {
  const { provides, isOptional } = middlewareNamed(node) as Middleware
  const options = node.arguments[1]
  const literal = objectLiteral(options)
  if (options && !literal?.properties.every(keyOf))
    return use.manual({
      message: "v4 takes other options, and these are not written here.",
      fix: "Write `HttpApiMiddleware.Service<Self, { provides: Service }>()(id, { error, security })`."
    })
  const entries = (literal?.properties ?? []).flatMap((property): Array<Part> => {
    const key = keyOf(property)
    if (key !== "failure" || property.type !== "ObjectProperty") return key === "security" ? [property] : []
    const errors = entriesFor(use, "error", property.value).map((entry) =>
      withoutCodec(use, property.value, entry, "out")
    )
    const value = errors.length === 1 && errors[0] ? errors[0].code : list("[", itemsFor(errors), "]", "wide")
    return [standingFor(property, code`error: ${value}`)]
  })
  const types = [
    ...typeArgumentsOf(node.callee),
    ...(provides && !isOptional ? [code`{ provides: ${identifierOf(provides)} }`] : [])
  ]
  const head = code`effect/http-api/HttpApiMiddleware.Service${isTypeScript(moduleOf(node).file) ? typeArguments(types) : ""}()`
  const [id] = node.arguments
  if (id && entries.length === 0) return call(head, id)
  const bag = list("{", entries, "}", isLaidOutInLines(literal?.properties[0]))
  return patch(node, [[node.callee, head], ...(options ? [[options, bag] as Replacement] : [])])
}
