// An Rpc middleware's class: what it declares, and how v4 declares it.
import {
  type Call,
  call,
  calleeApiOf,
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
  propertyOf,
  standingFor,
  textOf,
  typeArguments,
  typeArgumentsOf,
  valueOf,
  verbatim
} from "../../../src/kit/index.js"
import { unharmed } from "../services/schemas.js"

export interface Middleware {
  /** The call that its class extends. */
  readonly declaration: Call
  readonly provides: Node | undefined
  readonly isOptional: boolean
  /** It was given the handler, as every middleware is in v4. */
  readonly wraps: boolean
}

export const declaresMiddleware = (node: Node | null | undefined): node is Call =>
  !!node && isCall(node) && isCall(node.callee) && calleeApiOf(node.callee) === "@effect/rpc/RpcMiddleware.Tag"

export function middlewareDeclaredBy(declaration: Call): Middleware {
  const options = objectOf(declaration.arguments[1])
  const [provides, optional, wrap] = ["provides", "optional", "wrap"]
    .map((key) => options && propertyOf(options, key))
    .map((property) => property && valueOf(property))
  return {
    declaration,
    provides,
    isOptional: constantValueOf(optional) === true,
    wraps: constantValueOf(wrap) === true
  }
}

export function middlewareCalled(name: Node): Middleware | undefined {
  const owner = name.type === "ThisExpression" ? closest(name, isClass) : definitionOf(name)
  const base = isClass(owner) ? owner.superClass : owner
  return declaresMiddleware(base) ? middlewareDeclaredBy(base) : undefined
}

export function asService(node: Call, use: Context): Part | undefined {
  const { provides, isOptional } = middlewareDeclaredBy(node)
  const [id, bag] = node.arguments
  const options = objectLiteral(bag)?.properties ?? []
  if (!id || (bag && !objectLiteral(bag)) || !options.every(keyOf))
    return use.manual({
      message: "v4 declares a middleware with other options, and these are not written here.",
      fix: "Write `RpcMiddleware.Service<Self, { provides: Service }>()(id, { error, requiredForClient })`."
    })
  const kept = options.flatMap((option): Array<Part> => {
    if (keyOf(option) === "requiredForClient") return [option]
    const failure = keyOf(option) === "failure" && "value" in option && !isOptional ? option.value : undefined
    return failure ? [standingFor(option, code`error: ${unharmed(use, failure) ?? failure}`)] : []
  })
  const service =
    provides &&
    (isClass(definitionOf(provides))
      ? provides
      : code`Context.Service.Identifier<typeof ${verbatim(textOf(provides))}>`)
  const types = [...typeArgumentsOf(node.callee), ...(service && !isOptional ? [code`{ provides: ${service} }`] : [])]
  const head = code`effect/rpc/RpcMiddleware.Service${isTypeScript(moduleOf(node).file) ? typeArguments(types) : ""}()`
  return call(head, id, ...(kept.length > 0 ? [list("{", kept, "}", isLaidOutInLines(options[0]))] : []))
}
