// Writes an `Effect.Service` class as a `Context.Service` with its layers.
import {
  asValue,
  at,
  code,
  constantOf,
  type Context,
  copied,
  definitionOf,
  isCall,
  isFunction,
  isLaidOutInLines,
  isSpread,
  isTypeScript,
  keyOf,
  member,
  moduleOf,
  newLine,
  type Node,
  object,
  objectLiteral,
  type Part,
  patch,
  type Property,
  propertyOf,
  rangeOf,
  receiver,
  type Replacement,
  standingFor,
  textOf,
  typeArgumentsOf,
  valueOf
} from "../../../src/kit/index.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { span } from "./forms.js"
import { lastApiOf } from "./kinds.js"
import { contentsOf } from "./layer-graph.js"
import { reportCallersScope } from "./scope-needs.js"
import { type Service, staticOf } from "./services.js"
import { freeName } from "../plain/duals.js"
import { madeBy } from "./members.js"

const MAKERS = ["effect", "scoped", "sync", "succeed"]

function takesArguments(maker: Node): boolean {
  const source = constantOf(maker)
  const api = lastApiOf(source)
  if (isFunction(source) || api !== undefined) return isFunction(source) || (api ?? "").startsWith("Effect.fn")
  return (knownTypeOf(maker)?.signatures().length ?? 0) > 0
}

/** A method as a function value. */
const functionOf = (node: Node): Part =>
  node.type === "ObjectMethod" && node.generator ? patch(node, [[node.key, "function"]]) : asValue(node)

const isStatic = (member: Node): boolean =>
  member.type === "StaticBlock" || ("static" in member && member.static === true)

/** A public method or accessor reads the same in an object literal. */
const fitsAnObject = (member: Node): boolean =>
  member.type === "ClassMethod" &&
  member.kind !== "constructor" &&
  !member.accessibility &&
  !member.override &&
  !member.decorators?.length

/** What `make` gives, with the methods that in v3 it had from the class. */
function withMethods(make: Part, methods: ReadonlyArray<Node>, canSpread: boolean, use: Context): Part | undefined {
  if (methods.length === 0) return make
  if (canSpread && methods.every(fitsAnObject)) {
    const service = freeName(use.node, "service")
    return code`Effect.map(${make}, (${service}) => (${object([`...${service}`, ...methods.map((each) => standingFor(each, each))], true)}))`
  }
  const advice = {
    message: "In v4 the service is what `make` gives, and no instance of the class, so it lacks this member.",
    fix: "Move the member into the object that `make` gives."
  }
  for (const each of methods) use.manual(advice, each)
  return undefined
}

/** v3 inferred the literal types of a `succeed` value. */
const keepsLiterals = (value: Node): boolean =>
  value.type === "ObjectExpression" &&
  isTypeScript(moduleOf(value).file) &&
  value.properties.some((each) => each.type === "ObjectProperty" && each.value.type === "StringLiteral")

/** In v3 the service had the type in the brackets, even where that is not the class. */
function withOwnShape({ id }: Service["node"], base: Node, use: Context): Array<Replacement> {
  const [self] = typeArgumentsOf(base)
  const declared = self?.type === "TSTypeReference" ? definitionOf(self) : undefined
  if (!self || !/^TS(InterfaceDeclaration|TypeLiteral)$/.test(declared?.type ?? "") || textOf(self) === id?.name)
    return []
  use.note("service-shapes")
  return [[self, [self, ", ", copied(self, textOf(self))]]]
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
  const isTyped = isTypeScript(moduleOf(node).file)
  const takes = isEffect && takesArguments(valueOf(maker))
  const constant = kind === "succeed" && inPlace && keepsLiterals(valueOf(maker)) ? " as const" : ""
  const plain = isEffect ? read(maker) : code`${`Effect.${kind}`}(${read(maker)}${constant})`
  const methods = node.body.body.filter((each) => !isStatic(each))
  const extended = withMethods(plain, methods, !takes && madeBy(valueOf(maker)).type === "ObjectExpression", use)
  const make = code`make: ${extended ?? plain}`
  if (kind === "effect") reportCallersScope(valueOf(maker), use)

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
  const kept = body.body.filter((each) => !extended || isStatic(each))
  const isLaidOut = isLaidOutInLines(body.body[0]) && kept.length === body.body.length
  const others = kept.map((each) => [newLine(1), standingFor(each, each)])
  const added: Replacement = isLaidOut
    ? [at(rangeOf(body).start + 1), lines]
    : [body, ["{", lines, others, newLine(0), "}"]]
  return patch(node, [
    [heritage.callee.callee, "Context.Service"],
    ...withOwnShape(node, heritage.callee, use),
    inPlace ? [span(inPlace.properties), make] : [argument, code`{ ${make} }`],
    added
  ])
}

function endsStatementsWithSemicolon(node: Node): boolean {
  const { program, text } = moduleOf(node)
  return text[rangeOf(program.body[0] ?? node).end - 1] === ";"
}
