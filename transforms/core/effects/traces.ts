// What the source of an Effect or a callback shows that it does.
import { calleeApiOf, definitionOf, descendantsOf, isCall, keyOf, type Node } from "../../../src/kit/index.js"

/** Its nodes, and those of the definitions of the names that it is or calls. */
export function nodesBehind(root: Node): Array<Node> {
  const own = descendantsOf(root)
  const names = [
    root,
    ...own.flatMap((node) => (isCall(node) ? node.callee : node.type === "ArrowFunctionExpression" ? node.body : []))
  ]
  const definitions = names.filter(({ type }) => type === "Identifier").map((name) => definitionOf(name))
  return [...own, ...definitions.flatMap((definition) => descendantsOf(definition))]
}

const isTrace = (node: Node): boolean =>
  /^(Update|Assignment)Expression$/.test(node.type) ||
  (isCall(node) && (keyOf(node.callee) === "push" || /^(Ref\.(update|set)|Console\.)/.test(calleeApiOf(node) ?? "")))

/** It writes something down, so whether and when it runs can be seen. */
export const leavesTraces = (root: Node): boolean => nodesBehind(root).some(isTrace)
