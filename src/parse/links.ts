// The ways around a tree, and the facts that are kept on its nodes.
import type { Node } from "@babel/types"
import { MOST_NESTING, TOO_DEEP } from "./limits.js"
import { FileError } from "./parse.js"

class Fact {
  answer: unknown
  constructor(
    readonly parent: Node | undefined,
    readonly question: unknown,
    readonly next: Fact | undefined
  ) {}
}

/**
 * `loc` is reused for the parent, or for a list of facts that also names the parent. Its lines and columns are a third
 * of a tree, and whatever a tree keeps, the garbage collector copies twice.
 */
type Linked = { loc?: unknown }

export function parentOf(node: Node): Node | undefined {
  const { loc } = node as Linked
  return loc instanceof Fact ? loc.parent : (loc as Node | undefined)
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === "string"

/** Two nodes in three are of the kinds that are spelled out, which spares them the search of their keys. */
export function eachChild(node: Node, visit: (child: Node, parent: Node) => void): void {
  switch (node.type) {
    case "Identifier":
      if (node.typeAnnotation || node.decorators) break
      return
    case "StringLiteral":
      return
    case "MemberExpression":
      visit(node.object, node)
      return visit(node.property, node)
    case "TSQualifiedName":
      visit(node.left, node)
      return visit(node.right, node)
    case "TSTypeAnnotation":
      return visit(node.typeAnnotation, node)
    case "TSTypeReference":
      visit(node.typeName, node)
      return node.typeParameters ? visit(node.typeParameters, node) : undefined
    case "CallExpression":
      visit(node.callee, node)
      for (const argument of node.arguments) visit(argument, node)
      return node.typeParameters ? visit(node.typeParameters, node) : undefined
  }
  // Not `for in`: Babel's nodes inherit an enumerable key, which puts that on its slow path.
  for (const key of Object.keys(node)) {
    if (key === "type" || key === "start" || key === "end" || key === "loc") continue
    const value: unknown = node[key as keyof Node]
    if (typeof value !== "object") continue
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) visit(item, node)
    } else if (isNode(value)) visit(value, node)
  }
}

export function childrenOf(node: Node): Array<Node> {
  const children: Array<Node> = []
  eachChild(node, (child) => children.push(child))
  return children
}

/** Makes `parentOf` work under `root`, and shows each node to `visit`. Throws a `FileError` if they nest too deep. */
export function linkParents(root: Node, visit: (node: Node, depth: number) => void): void {
  let depth = 0
  function link(node: Node, parent: Node | undefined): void {
    if (depth > MOST_NESTING) throw new FileError(TOO_DEEP)
    ;(node as Linked).loc = parent
    visit(node, depth++)
    eachChild(node, link)
    depth--
  }
  link(root, undefined)
}

/**
 * `compute`, run once per node. While it runs, the node's answer is `undefined`, which ends cycles.
 * The answer lives on the node: a WeakMap of every node costs more in garbage collection than it saves.
 */
export function perNode<Answer>(compute: (node: Node) => Answer | undefined): (node: Node) => Answer | undefined {
  return (node) => {
    const { loc } = node as Linked
    const known = loc instanceof Fact ? loc : undefined
    for (let fact = known; fact; fact = fact.next) if (fact.question === compute) return fact.answer as Answer | undefined
    const fact = new Fact(known ? known.parent : (loc as Node | undefined), compute, known)
    ;(node as Linked).loc = fact
    return (fact.answer = compute(node))
  }
}
