// Writes an `Effect.Service` class as a `Context.Service` with its layers.
import {
  asValue,
  at,
  code,
  constantOf,
  type Context,
  isCall,
  isFunction,
  isSpread,
  isTypeScript,
  keyOf,
  moduleOf,
  newLine,
  type NodeOf,
  objectLiteral,
  type Part,
  patch,
  propertyOf,
  rangeOf,
  type Replacement,
  valueOf
} from "../../../src/kit/index.js"

type Class = NodeOf<"ClassDeclaration" | "ClassExpression">

export function rewriteServiceClass(node: Class, _use: Context): Part | undefined {
  const heritage = node.superClass ?? undefined
  if (!isCall(heritage) || !isCall(heritage.callee)) return undefined
  const options = objectLiteral(heritage.arguments[1])
  const maker = options && ["effect", "scoped", "sync", "succeed"].map((key) => propertyOf(options, key)).find(Boolean)
  if (!options || !maker || options.properties.some(isSpread)) return undefined
  const value = asValue(valueOf(maker))
  const isEffect = /^(effect|scoped)$/.test(keyOf(maker) ?? "")
  const make = isEffect ? value : keyOf(maker) === "sync" ? code`Effect.sync(${value})` : code`Effect.succeed(${value})`
  const dependencies = propertyOf(options, "dependencies")
  const takes = isEffect && isFunction(constantOf(valueOf(maker)))
  const head = isTypeScript(moduleOf(node).file) ? "static readonly " : "static "
  const parameters = takes ? "(...args: Parameters<typeof this.make>) => " : ""
  const args = takes ? "(...args)" : ""
  const own = code` = ${parameters}Layer.effect(this, this.make${args})`
  const members = dependencies
    ? [
        [head, "DefaultWithoutDependencies", own],
        code`${head}Default = ${parameters}Layer.provide(this.DefaultWithoutDependencies${args}, ${valueOf(dependencies)})`
      ]
    : [[head, "Default", own]]
  const lines = members.map((member) => [newLine(1), member])
  const body: Replacement =
    node.body.body.length === 0 ? [node.body, ["{", lines, newLine(0), "}"]] : [at(rangeOf(node.body).start + 1), lines]
  return patch(node, [
    [heritage.callee.callee, "Context.Service"],
    [options, ["{", newLine(1), "make: ", make, newLine(0), "}"]],
    body
  ])
}
