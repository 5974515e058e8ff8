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

/** A node's parent, or a list of facts that also names the parent. A symbol, so that no search for children meets it. */
const LINK = Symbol("link")
type Linked = { [LINK]?: Node | Fact | undefined }

export function parentOf(node: Node): Node | undefined {
  const link = (node as Linked)[LINK]
  return link instanceof Fact ? link.parent : link
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === "string"

const NO_KEYS: ReadonlyArray<string> = []

/** The commonest kinds of node are spared a search of all their keys. */
const CHILD_KEYS = new Map<string, ReadonlyArray<string>>(
  Object.entries({
    StringLiteral: [],
    TSStringKeyword: [],
    MemberExpression: ["object", "property"],
    CallExpression: ["callee", "arguments", "typeParameters"],
    ObjectExpression: ["properties"],
    ObjectProperty: ["key", "value"],
    VariableDeclaration: ["declarations"],
    VariableDeclarator: ["id", "init"],
    ArrowFunctionExpression: ["returnType", "params", "body", "typeParameters"],
    BlockStatement: ["body", "directives"],
    TSTypeReference: ["typeName", "typeParameters"],
    TSTypeAnnotation: ["typeAnnotation"],
    TSQualifiedName: ["left", "right"],
    TSTypeParameter: ["constraint", "default"],
    TSTypeParameterInstantiation: ["params"],
    TSUnionType: ["types"],
    ExpressionStatement: ["expression"],
    ReturnStatement: ["argument"],
    TSPropertySignature: ["key", "typeAnnotation"]
  })
)

function childKeysOf(node: Node): ReadonlyArray<string> {
  if (node.type === "Identifier" && !node.typeAnnotation && !node.decorators) return NO_KEYS
  return CHILD_KEYS.get(node.type) ?? Object.keys(node)
}

type Fields = Record<string, unknown>

// These are the hottest loops of a run. Until the JIT gets to them, `for of` would allocate at each step.
export function eachChild(node: Node, visit: (child: Node, parent: Node) => void): void {
  const keys = childKeysOf(node)
  for (let index = 0; index < keys.length; index++) {
    const value = (node as unknown as Fields)[keys[index] as string]
    if (Array.isArray(value)) {
      for (let item = 0; item < value.length; item++) if (isNode(value[item])) visit(value[item] as Node, node)
    } else if (typeof value === "object" && isNode(value)) visit(value, node)
  }
}

export function childrenOf(node: Node): Array<Node> {
  const children: Array<Node> = []
  eachChild(node, (child) => children.push(child))
  return children
}

/** Makes `parentOf` work under `root`, and shows each node to `visit`. Throws a `FileError` if they nest too deep. */
export function linkParents(root: Node, visit: (node: Node, depth: number) => void): void {
  function link(node: Node, parent: Node | undefined, depth: number): void {
    if (depth > MOST_NESTING) throw new FileError(TOO_DEEP)
    // Lines and columns are a third of a tree, and whatever a tree keeps, the garbage collector copies twice.
    node.loc = null
    ;(node as Linked)[LINK] = parent
    visit(node, depth)
    const keys = childKeysOf(node)
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string
      const value = (node as unknown as Fields)[key]
      if (typeof value !== "object" || value === null) continue
      if (!Array.isArray(value)) {
        if (isNode(value)) link(value, node, depth + 1)
      } else if (value.length > 0) {
        // An array that grew by `push` holds room for 17.
        ;(node as unknown as Fields)[key] = value.slice()
        for (let item = 0; item < value.length; item++)
          if (isNode(value[item])) link(value[item] as Node, node, depth + 1)
      }
    }
  }
  link(root, undefined, 0)
}

/**
 * `compute`, run once per node. While it runs, the node's answer is `undefined`, which ends cycles.
 * The answer lives on the node: a WeakMap of every node costs more in garbage collection than it saves.
 */
export function perNode<Answer>(compute: (node: Node) => Answer | undefined): (node: Node) => Answer | undefined {
  return (node) => {
    const link = (node as Linked)[LINK]
    const known = link instanceof Fact ? link : undefined
    for (let fact = known; fact; fact = fact.next)
      if (fact.question === compute) return fact.answer as Answer | undefined
    const fact = new Fact(parentOf(node), compute, known)
    ;(node as Linked)[LINK] = fact
    return (fact.answer = compute(node))
  }
}
