// How a schema was built, read back from its source.
import {
  constantOf,
  definitionOf,
  type Frame,
  frameOf,
  isCall,
  type Link,
  linkOf,
  type Node,
  outermost,
  parentOf,
  unwrap
} from "../../../src/kit/index.js"

const MAX_DEPTH = 20

/** `x.pipe(...)` or `pipe(x, ...)`. */
export const pipeOf = (node: Node): Frame | undefined =>
  frameOf(node, { callingOf: () => undefined, isMethod: () => false })

/** The pipe in which `node` is a step. */
export function pipeAround(node: Node): Frame | undefined {
  const step = outermost(node)
  const frame = pipeOf(parentOf(step) ?? step)
  return frame?.links.some((link) => link.node === step) ? frame : undefined
}

/** The operators that were applied to make `node`, last first, and then what they started from. */
export function stepsOf(node: Node, depth = 0): { readonly links: ReadonlyArray<Link>; readonly start: Node } {
  const source = definitionOf(node)
  const frame = frameOf(source, { callingOf: () => undefined, isMethod: (name) => name === "annotations" })
  const curried = isCall(source) && isCall(unwrap(source.callee)) ? source : undefined
  const subject = frame?.subject ?? curried?.arguments[0]
  if (!subject || depth > MAX_DEPTH) return { links: [], start: source }
  const own = frame?.links ?? (curried ? [linkOf(curried.callee)] : [])
  const inner = stepsOf(subject, depth + 1)
  const named = own.map((link) => (link.api === undefined ? linkOf(constantOf(link.node)) : link))
  return { links: [...named.reverse(), ...inner.links], start: inner.start }
}
