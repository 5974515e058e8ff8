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
  member,
  moduleOf,
  newLine,
  type Node,
  objectLiteral,
  type Part,
  patch,
  type Property,
  propertyOf,
  rangeOf,
  receiver,
  type Replacement,
  standingFor,
  valueOf
} from "../../../src/kit/index.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { span } from "./forms.js"
import { lastApiOf } from "./kinds.js"
import { contentsOf } from "./layer-graph.js"
import { reportCallersScope } from "./scope-needs.js"
import { type Service, staticOf } from "./services.js"

const MAKERS = ["effect", "scoped", "sync", "succeed"]

function takesArguments(maker: Node): boolean {
  const source = constantOf(maker)
  const api = lastApiOf(source)
  if (isFunction(source) || api !== undefined) return isFunction(source) || /^Effect\.fn/.test(api ?? "")
  return (knownTypeOf(maker)?.signatures().length ?? 0) > 0
}

/** A method as a function value. */
const functionOf = (node: Node): Part =>
  node.type === "ObjectMethod" && node.generator ? patch(node, [[node.key, "function"]]) : asValue(node)

function reportMembers(service: Service, use: Context): void {
  for (const each of service.node.body.body) {
    if (each.type === "StaticBlock" || ("static" in each && each.static)) continue
    use.manual(
      {
        message: "In v4 the service is what `make` gives, and no instance of the class, so it lacks this member.",
        fix: "Move the member into the object that `make` gives."
      },
      each
    )
  }
}

export function rewriteServiceClass(service: Service, use: Context): Part | undefined {
  const { node, options } = service
  const heritage = node.superClass ?? undefined
  const maker = options && MAKERS.map((key) => propertyOf(options, key)).find(Boolean)
  if (!isCall(heritage) || !isCall(heritage.callee) || !maker || options.properties.some(isSpread)) return undefined
  if (["make", "Default"].some((key) => staticOf(service, key))) return undefined
  const argument = heritage.arguments[1] as Node
  const inPlace = objectLiteral(argument)
  const read = (property: Property): Part =>
    inPlace ? standingFor(property, functionOf(valueOf(property))) : member(receiver(argument), keyOf(property) ?? "")

  const kind = keyOf(maker) ?? ""
  const isEffect = kind === "effect" || kind === "scoped"
  const make = code`make: ${isEffect ? read(maker) : code`Effect.${kind}(${read(maker)})`}`
  if (kind === "effect") reportCallersScope(valueOf(maker), use)
  reportMembers(service, use)

  const isTyped = isTypeScript(moduleOf(node).file)
  const takes = isEffect && takesArguments(valueOf(maker))
  const head = (name: string): string =>
    `static ${isTyped ? "readonly " : ""}${name} = ` +
    (takes ? `(...args${isTyped ? ": Parameters<typeof this.make>" : ""}) => ` : "")
  const args = takes ? "(...args)" : ""
  const own = `Layer.effect(this, this.make${args})`
  const dependencies = propertyOf(options, "dependencies")
  const listed = dependencies && constantOf(valueOf(dependencies))
  const members: Array<Part> = [head("Default") + own]
  if (dependencies && !(listed?.type === "ArrayExpression" && listed.elements.length === 0)) {
    const layers = inPlace && listed === valueOf(dependencies) ? read(dependencies) : code`[...${read(dependencies)}]`
    const provide = contentsOf(valueOf(dependencies)).settings.length > 0 ? "Layer.provideMerge" : "Layer.provide"
    members[0] = head("DefaultWithoutDependencies") + own
    members[1] = code`${head("Default")}${provide}(this.DefaultWithoutDependencies${args}, ${layers})`
  }

  const end = endsStatementsWithSemicolon(node) ? ";" : ""
  const lines = members.map((each) => [newLine(1), each, end])
  const { body } = node
  const isOneLine = !moduleOf(node).text.slice(rangeOf(body).start, rangeOf(body).end).includes("\n")
  const inside = { start: rangeOf(body).start + 1, end: rangeOf(body).end - 1 }
  const others = body.body.length > 0 ? [newLine(1), patch(span(body.body), [])] : []
  const added: Replacement = isOneLine ? [body, ["{", lines, others, newLine(0), "}"]] : [at(inside.start), lines]
  return patch(node, [
    [heritage.callee.callee, "Context.Service"],
    inPlace ? [span(inPlace.properties), make] : [argument, code`{ ${make} }`],
    added
  ])
}

function endsStatementsWithSemicolon(node: Node): boolean {
  const { program, text } = moduleOf(node)
  return text[rangeOf(program.body[0] ?? node).end - 1] === ";"
}
