// What is kept beside each node of a tree: its parent, its children, and facts that were worked out about it.
import type { Node } from "@babel/types"
import { MOST_NESTING, TOO_DEEP } from "./limits.js"
import { FileError } from "./parse.js"

class Links {
  children: ReadonlyArray<Node> | undefined
  facts: Array<unknown> | undefined
  constructor(readonly parent: Node | undefined) {}
}

/** They take the place of `loc`. Its lines and columns are a third of a tree, and a new property would grow every node. */
type Linked = { loc?: unknown }

const link = (node: Linked, parent?: Node): Links => (node.loc = new Links(parent))
const linksOf = (node: Linked): Links => (node.loc instanceof Links ? node.loc : link(node))

export const parentOf = (node: Node): Node | undefined => (node.loc as Partial<Links> | null | undefined)?.parent

const NONE: ReadonlyArray<Node> = []
const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === "string"
const scratch: Array<Node> = []

function findChildren(node: Node): ReadonlyArray<Node> {
  let count = 0
  for (const key in node) {
    const value: unknown = node[key as keyof Node]
    if (typeof value !== "object" || key === "loc") continue
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) scratch[count++] = item
    } else if (isNode(value)) scratch[count++] = value
  }
  // An array that grew by `push` holds room for 17.
  return count === 0 ? NONE : scratch.slice(0, count)
}

export const childrenOf = (node: Node): ReadonlyArray<Node> => (linksOf(node).children ??= findChildren(node))

/** Makes `parentOf` work under `root`, and returns all its nodes. Throws a `FileError` if they nest too deep. */
export function linkParents(root: Node): Array<Node> {
  const found = [root]
  const links = [link(root)]
  for (let depth = 0, next = 0; next < found.length; depth++) {
    if (depth > MOST_NESTING) throw new FileError(TOO_DEEP)
    for (const levelEnd = found.length; next < levelEnd; next++) {
      const node = found[next] as Node
      for (const child of ((links[next] as Links).children = findChildren(node))) {
        found.push(child)
        links.push(link(child, node))
      }
    }
  }
  scratch.length = 0
  return found
}

const UNKNOWN = Symbol("no answer")
let factCount = 0

/**
 * `compute`, run once per node. While it runs, the node's answer is `undefined`, which ends cycles.
 * The answer lives on the node: a WeakMap of every node costs more in garbage collection than it saves.
 */
export function perNode<Fact>(compute: (node: Node) => Fact | undefined): (node: Node) => Fact | undefined {
  const index = factCount++
  return (node) => {
    const facts = (linksOf(node).facts ??= Array<unknown>(factCount))
    if (facts[index] === undefined) {
      facts[index] = UNKNOWN
      facts[index] = compute(node) ?? UNKNOWN
    }
    return facts[index] === UNKNOWN ? undefined : (facts[index] as Fact)
  }
}
