// What runs when a piece of code does, as far as its own file shows.
import { descendantsOf, isCall, isFunction, moduleOf, type Node } from "../../../src/kit/index.js"
import { sourcesOf } from "../../effect/shapes/sources.js"

/** The functions of the same file that a call may run: by their name, or as what a parameter is given. */
export const functionsRunBy = (call: Node): Array<Node> =>
  isCall(call) && call.callee.type === "Identifier"
    ? sourcesOf(call.callee)
        .map(({ node }) => node)
        .filter((fn) => isFunction(fn) && moduleOf(fn) === moduleOf(call))
    : []

/** The nodes of `start` and of the functions that it calls, without those of functions that it only makes. */
export function nodesRunBy(start: Node): Array<Node> {
  const bodyOf = (root: Node): Node => (isFunction(root) ? root.body : root)
  const reached = new Set([start])
  const nodes: Array<Node> = []
  for (const root of reached) {
    const own = descendantsOf(bodyOf(root), (node) => !isFunction(node))
    nodes.push(...own)
    for (const fn of own.flatMap(functionsRunBy)) reached.add(fn)
  }
  return nodes
}
