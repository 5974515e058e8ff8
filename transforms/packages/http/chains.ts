// Endpoints, groups and APIs are built by chains of method calls, which may go on in another file.
import {
  type Call,
  callOf,
  closest,
  definitionOf,
  isCall,
  isClass,
  isFunction,
  isMember,
  keyOf,
  mentions,
  type Node,
  originOf,
  parentOf,
  perNode,
  type Range,
  rangeOf,
  unwrap
} from "../../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../../effect/values/types.js"
import { projectMentions } from "../errors/family.js"
import { platformCallOf } from "./names.js"

export type Kind = "endpoint" | "group" | "api"

export interface Link {
  readonly name: string
  readonly call: Call
  readonly args: ReadonlyArray<Node>
  /** From the end of its receiver to its own end, comments and line break included. */
  readonly range: Range
}

export interface Chain {
  readonly root: Node
  readonly links: ReadonlyArray<Link>
}

export const SETTERS = ["setPath", "setUrlParams", "setHeaders", "setPayload", "addSuccess"]
export const METHODS = [
  ...SETTERS,
  ...`add addError addHttpApi prefix middleware middlewareEndpoints annotate annotateContext annotateEndpoints
    annotateEndpointsContext`.split(/\s+/)
]

function linkAt(call: Node): (Link & { readonly receiver: Node }) | undefined {
  if (!isCall(call) || !isMember(call.callee) || platformCallOf(call)) return undefined
  const [name, receiver] = [keyOf(call.callee) ?? "", call.callee.object]
  const range = { start: rangeOf(receiver).end, end: rangeOf(call).end }
  return METHODS.includes(name) ? { name, call, args: call.arguments, range, receiver } : undefined
}

export function chainOf(node: Node): Chain {
  const links: Array<Link> = []
  let root = node
  for (let link = linkAt(root); link; link = linkAt(root)) {
    links.unshift(link)
    root = link.receiver
  }
  return { root, links }
}

/** The last call of the chain that `node` is part of. */
export function endOfChain(node: Node): Node {
  const member = parentOf(node)
  const next = isMember(member) && member.object === node ? callOf(member) : undefined
  return next && linkAt(next) ? endOfChain(next) : node
}

export const adds = ({ name }: Link): boolean => name === "add" || name === "addHttpApi"

/** The call of `HttpApiEndpoint.get` or its kin at the root of a chain, with or without a template after it. */
export function endpointCallOf(root: Node): Call | undefined {
  const call = root.type === "TaggedTemplateExpression" ? root.tag : root
  if (!isCall(call)) return undefined
  const isMade = platformCallOf(call.callee) === "HttpApiEndpoint.make"
  return isMade || /^HttpApiEndpoint\.(get|post|put|patch|del|head|options)$/.test(platformCallOf(call))
    ? call
    : undefined
}

const MAKERS: Readonly<Record<string, Kind>> = { "HttpApi.make": "api", "HttpApiGroup.make": "group" }
const madeAt = (root: Node): Kind | undefined => (endpointCallOf(root) ? "endpoint" : MAKERS[platformCallOf(root)])

export interface Lineage {
  /** `undefined` if the source does not lead back to where it was made. */
  readonly kind: Kind | undefined
  /** All that was called on it, in any file, first call first. */
  readonly links: ReadonlyArray<Link>
  /** A variable on the way is assigned again, so more may have been called. */
  readonly isPartial: boolean
}

export function lineageOf(start: Node): Lineage {
  const links: Array<Link> = []
  let isPartial = false
  let node: Node | null | undefined = start
  for (let steps = 0; node && steps < 50; steps++) {
    const chain: Chain = chainOf(unwrap(node))
    links.unshift(...chain.links)
    const kind = madeAt(chain.root)
    if (kind) return { kind, links, isPartial }
    const origin = originOf(chain.root)
    isPartial ||= origin?.reassignable === true
    node = isClass(chain.root) ? chain.root.superClass : origin?.node
  }
  return { kind: undefined, links, isPartial: true }
}

const TYPES: Readonly<Record<string, Kind>> = {
  HttpApi: "api",
  HttpApiGroup: "group",
  HttpApiEndpoint: "endpoint"
}

/** Of a chain whose root is a parameter, or from another package. */
function guessedKind(node: Node): Kind | undefined {
  const { links } = chainOf(node)
  const added = links.flatMap((link) => (link.name === "add" && link.args[0] && lineageOf(link.args[0]).kind) || [])
  if (added.includes("endpoint")) return "group"
  if (added.includes("group")) return "api"
  if (!mentions(node, /HttpApi/) && links.every(({ name }) => /^(add|prefix|annotate)$/.test(name))) return undefined
  const type = knownTypeOf(node)
  if (type) return TYPES[/^@effect\/platform\/(\w+)\./.exec(apiOfType(type) ?? "")?.[1] ?? ""]
  const taker = parentOf(closest(node, isFunction) ?? node)
  const isAccumulated = isCall(taker) && keyOf(taker.callee) === "reduce" && links.some(adds)
  if (isAccumulated && taker.arguments[1] && lineageOf(taker.arguments[1]).kind)
    return lineageOf(taker.arguments[1]).kind
  const isOnlyOfEndpoints = links.some(({ name }) => /^(addSuccess|setUrlParams|setPayload)$/.test(name))
  return isOnlyOfEndpoints && mentions(node, /HttpApi/) ? "endpoint" : undefined
}

/** What a whole chain builds. `undefined` for a call in the middle of one. */
export const kindBuiltBy = perNode((node): Kind | undefined => {
  if (endOfChain(node) !== node || !projectMentions(node, /HttpApi/)) return undefined
  return lineageOf(node).kind ?? guessedKind(node)
})

/** What a class extends, or the value that a name stands for. */
export function valueBehind(node: Node): Node {
  const definition = definitionOf(node)
  return isClass(definition) && definition.superClass ? definition.superClass : definition
}
