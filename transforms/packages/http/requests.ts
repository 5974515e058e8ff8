// The `path` and `urlParams` of a request are `params` and `query`, in the handlers that read them.
import {
  annotationOf,
  closest,
  code,
  constantValueOf,
  definitionOf,
  descendantsOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Module,
  moduleOf,
  type Node,
  object,
  outermost,
  parentOf,
  type Part,
  patch,
  perModule,
  receiver,
  textOf,
  unwrap,
  usesOf,
  verbatim
} from "../../../src/kit/index.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { projectMentions } from "../errors/family.js"
import { argumentsOf, callsIn, isEffectFn, platformCallOf } from "./names.js"

export const NEW_KEYS: Readonly<Record<string, string>> = { path: "params", urlParams: "query" }
export const OLD_KEYS = Object.keys(NEW_KEYS)

type Edits = Map<Node, Part>

/** The function that `Effect.fn` wraps, or the node itself. */
function functionIn(handler: Node): Node {
  const node = unwrap(handler)
  const isWrapped = isEffectFn(node)
  return (isWrapped && argumentsOf(node)[0]) || node
}

function renameInPattern(pattern: Node, edits: Edits): void {
  for (const property of pattern.type === "ObjectPattern" ? pattern.properties : []) {
    const key = NEW_KEYS[keyOf(property) ?? ""]
    if (!key || property.type !== "ObjectProperty") continue
    const uses = property.shorthand && property.value.type === "Identifier" ? usesOf(property.value) : undefined
    const owner = closest(property, isFunction)
    const isFree =
      owner !== undefined &&
      !descendantsOf(owner).some((each) => each.type === "Identifier" && each.name === key && !isKeyOnly(each))
    edits.set(
      property,
      uses && isFree ? key : code`${key}: ${property.shorthand ? verbatim(textOf(property)) : property.value}`
    )
    for (const use of uses && isFree ? uses : []) {
      const holder = parentOf(use)
      if (holder?.type === "ObjectProperty" && holder.shorthand) edits.set(holder, `${keyOf(holder)}: ${key}`)
      else edits.set(use, key)
    }
  }
}

function isKeyOnly(name: Node): boolean {
  const holder = parentOf(name)
  if (isMember(holder)) return holder.property === name && !holder.computed
  return holder?.type === "ObjectProperty" && holder.key === name && !holder.shorthand && !holder.computed
}

const withOldKeys = (request: Part, keys: ReadonlyArray<string>): Part =>
  object([code`...${request}`, ...keys.map((key) => code`${key}: ${request}.${NEW_KEYS[key] ?? key}`)])

/** The old keys that a function of the project's own asks of its argument. */
function keysAskedBy(fn: Node, index: number): Array<string> {
  const definition = functionIn(definitionOf(fn))
  const parameter = isFunction(definition) ? definition.params[index] : undefined
  if (platformCallOf(definition) === "HttpApiBuilder.handler" || (parameter && hasEndpointType(parameter))) return []
  const type = knownTypeOf(fn)?.signatures()[0]?.parameters()[index]
  const text = parameter ? textOf(parameter) + textOf(definitionOf(annotationOf(parameter) ?? parameter)) : ""
  return OLD_KEYS.filter((key) => type?.has(key) || new RegExp(`\\b${key}\\b`).test(text))
}

/** Its type is written in terms of the endpoint's, and so changes with it. */
function hasEndpointType(parameter: Node): boolean {
  const holder = parentOf(parentOf(parameter) ?? parameter)
  const type = annotationOf(parameter) ?? (holder?.type === "VariableDeclarator" ? annotationOf(holder.id) : undefined)
  return type !== undefined && /HttpApiEndpoint\b.*\b(Request|Handler)/s.test(textOf(definitionOf(type)))
}

function renameReads(parameter: Node, edits: Edits): void {
  renameInPattern(parameter, edits)
  for (const use of parameter.type === "Identifier" ? usesOf(parameter) : []) {
    const holder = parentOf(outermost(use))
    const key = isMember(holder) && holder.object === outermost(use) ? NEW_KEYS[keyOf(holder) ?? ""] : undefined
    if (key && isMember(holder))
      edits.set(holder, patch(holder, [[holder.property, holder.computed ? `"${key}"` : key]]))
    else if (holder?.type === "VariableDeclarator") renameReads(holder.id, edits)
    else if (isCall(holder)) {
      const keys = keysAskedBy(holder.callee, holder.arguments.indexOf(use as never))
      if (keys.length > 0) edits.set(use, withOldKeys(verbatim(textOf(use)), keys))
    }
  }
}

function adaptHandler(handler: Node, edits: Edits): void {
  const fn = functionIn(handler)
  const [parameter] = isFunction(fn) ? fn.params : []
  if (isFunction(fn) && (!parameter || !annotationOf(parameter) || hasEndpointType(parameter)))
    return parameter && renameReads(parameter, edits)
  const keys = keysAskedBy(handler, 0)
  if (keys.length > 0) edits.set(handler, code`(request) => ${receiver(handler)}(${withOldKeys("request", keys)})`)
}

export const handlerEditsIn = perModule((module: Module): Edits => {
  const edits: Edits = new Map()
  const { identifiers, text } = module
  if (!/HttpApi|Handlers/.test(text)) return edits
  for (const name of ["handle", "handleRaw"].flatMap((each) => identifiers.get(each) ?? [])) {
    const call = parentOf(parentOf(name) ?? name)
    const [endpoint, handler] =
      isCall(call) && isMember(call.callee) && call.callee.property === name ? call.arguments : []
    if (handler && typeof constantValueOf(endpoint) === "string") adaptHandler(handler, edits)
  }
  for (const { arguments: args } of callsIn(module, "HttpApiBuilder.handler")) if (args[3]) adaptHandler(args[3], edits)
  if (/\b(Request|Handler)/.test(text) && text.includes("HttpApiEndpoint"))
    for (const fn of descendantsOf(module.program).filter(isFunction))
      for (const parameter of fn.params.slice(0, 1)) if (hasEndpointType(parameter)) renameReads(parameter, edits)
  return edits
})

export const handlerEditAt = (node: Node): Part | undefined =>
  projectMentions(node, /HttpApi/) ? handlerEditsIn(moduleOf(node)).get(node) : undefined
