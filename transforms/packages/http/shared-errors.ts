// Which errors of a group are written into its endpoints, and which middleware an endpoint must repeat.
import { apiOf, isCall, literalOf, type Node, outermost, ownerOf, parentOf, rootOf } from "../../../src/kit/index.js"
import { adds, type Chain, chainOf, endOfChain, endpointCallOf, lineageOf, type Link } from "./chains.js"
import { platformApiOf } from "./names.js"
import { statusIn } from "./responses.js"

const isName = (node: Node | undefined): boolean =>
  node !== undefined &&
  rootOf(node).type === "Identifier" &&
  (apiOf(node) === undefined || platformApiOf(node).startsWith("HttpApiError."))

export const isWrittenInPlace = (endpoint: Node | undefined): boolean =>
  endpoint !== undefined && endpointCallOf(chainOf(endpoint).root) !== undefined

/** Those of a group's `addError` calls that its endpoints can repeat: all of them, or none. */
export function errorsForEndpoints({ root, links }: Chain): Array<Link> {
  const errors = links.filter(({ name }) => name === "addError")
  const isRepeatable = ({ args: [schema, options] }: Link): boolean =>
    isName(schema) && (!options || typeof literalOf(statusIn(options) as Node) === "number")
  const before = lineageOf(root)
  const isAllHere =
    before.kind === "group" &&
    !before.isPartial &&
    !before.links.some(adds) &&
    links.some(adds) &&
    links.filter(adds).every(({ args }) => isWrittenInPlace(args[0]))
  return isAllHere && errors.every(isRepeatable) ? errors : []
}

/** The chain of the group whose `add` is given this endpoint. */
export function groupAround(endpoint: Node): Chain | undefined {
  const call = parentOf(outermost(endpoint))
  if (!isCall(call) || !ownerOf(call.callee)) return undefined
  const chain = chainOf(endOfChain(call))
  return chain.links.some((link) => link.call === call && link.name === "add") ? chain : undefined
}

export const middlewareOf = (links: ReadonlyArray<Link>): Array<Node> =>
  links.flatMap(({ name, args }) => (name === "middleware" && args[0]) || [])
