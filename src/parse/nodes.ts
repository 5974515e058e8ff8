// Small questions about Babel nodes.
import type { CallExpression, Class, Function as FunctionNode, Node, ObjectExpression } from "@babel/types"
import { childrenOf, eachChild, parentOf } from "./links.js"

export { childrenOf, eachChild, linkParents, parentOf, perNode } from "./links.js"
export type { Node }
export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>

export interface Range {
  readonly start: number
  readonly end: number
}

export const rangeOf = (node: Node | Range): Range => ({ start: node.start ?? 0, end: node.end ?? 0 })
export const contains = (outer: Range, inner: Range): boolean => outer.start <= inner.start && inner.end <= outer.end

/** Every node under `root`, and `root`, in no set order. Does not look inside a node that `enter` refuses. */
export function descendantsOf(root: Node, enter: (node: Node) => boolean = () => true): Array<Node> {
  const found = [root]
  const add = (child: Node): number => found.push(child)
  for (const node of found) if (node === root || enter(node)) eachChild(node, add)
  return found
}

/** The innermost node that holds all of `range`. */
export function nodeAround(root: Node, range: Range): Node {
  const child = childrenOf(root).find((each) => contains(rangeOf(each), range))
  return child ? nodeAround(child, range) : root
}

export function closest<Found extends Node>(node: Node, test: (node: Node) => node is Found): Found | undefined
export function closest(node: Node, test: (node: Node) => boolean): Node | undefined
export function closest(node: Node, test: (node: Node) => boolean): Node | undefined {
  let current = parentOf(node)
  while (current && !test(current)) current = parentOf(current)
  return current
}

type Wrapper = NodeOf<"ParenthesizedExpression" | "TSAsExpression" | "TSSatisfiesExpression" | "TSNonNullExpression">
const WRAPPERS = new Set(["ParenthesizedExpression", "TSAsExpression", "TSSatisfiesExpression", "TSNonNullExpression"])
const isWrapper = (node: Node): node is Wrapper => WRAPPERS.has(node.type)

/** The expression inside any parentheses, `as`, `satisfies` and `!`. */
export const unwrap = (node: Node): Node => (isWrapper(node) ? unwrap(node.expression) : node)

/** The reverse of `unwrap`: the outermost wrapper around `node`. */
export function outermost(node: Node): Node {
  const parent = parentOf(node)
  return parent && isWrapper(parent) && parent.expression === node ? outermost(parent) : node
}

export type Call = CallExpression | NodeOf<"OptionalCallExpression">
export type Member = NodeOf<"MemberExpression" | "OptionalMemberExpression">

export const isCall = (node: Node | undefined): node is Call =>
  node?.type === "CallExpression" || node?.type === "OptionalCallExpression"
export const isMember = (node: Node | undefined): node is Member =>
  node?.type === "MemberExpression" || node?.type === "OptionalMemberExpression"
export const isClass = (node: Node | undefined): node is Class =>
  node?.type === "ClassDeclaration" || node?.type === "ClassExpression"
const FUNCTIONS = new Set<string | undefined>([
  "ArrowFunctionExpression",
  "FunctionDeclaration",
  "FunctionExpression",
  "ObjectMethod",
  "ClassMethod",
  "ClassPrivateMethod"
])
export const isFunction = (node: Node | undefined): node is FunctionNode => FUNCTIONS.has(node?.type)
export const isSpread = (node: Node): boolean => node.type === "SpreadElement"

/** The call in which `node` is the callee. */
export function callOf(node: Node): Call | undefined {
  const parent = parentOf(node)
  return isCall(parent) && parent.callee === node ? parent : undefined
}

export type Primitive = string | number | boolean | bigint | null

/** The value of a literal; `undefined` for anything else. */
export function literalOf(node: Node | undefined): Primitive | undefined {
  const inner = node && unwrap(node)
  switch (inner?.type) {
    case "StringLiteral":
    case "NumericLiteral":
    case "BooleanLiteral":
      return inner.value
    case "BigIntLiteral":
      return BigInt(inner.value)
    case "NullLiteral":
      return null
    case "TemplateLiteral":
      return inner.expressions.length === 0 ? (inner.quasis[0]?.value.cooked ?? undefined) : undefined
    case "UnaryExpression": {
      const operand = inner.operator === "-" ? literalOf(inner.argument) : undefined
      return typeof operand === "number" || typeof operand === "bigint" ? -operand : undefined
    }
    default:
      return undefined
  }
}

export const isNamed = (node: Node | undefined, name: string): boolean =>
  node?.type === "Identifier" && node.name === name

/** The name in `a.name`, `a["name"]`, `{ name: 1 }` or a class member, when it is written out. */
export function keyOf(node: Node): string | undefined {
  if (node.type === "TSQualifiedName") return node.right.name
  const key = isMember(node) ? node.property : "key" in node ? node.key : undefined
  if (key?.type === "Identifier" && !("computed" in node && node.computed)) return key.name
  const literal = literalOf(key)
  return literal === undefined ? undefined : String(literal)
}

/** What `node` is a member of, in `a.b` as a value or a type. */
export const ownerOf = (node: Node): Node | undefined =>
  isMember(node) ? node.object : node.type === "TSQualifiedName" ? node.left : undefined

/** `a` of `a.b.c`. */
export function rootOf(name: Node): Node {
  const owner = ownerOf(name)
  return owner ? rootOf(owner) : name
}

/** `name`, then `name.a`, then `name.a.b`. */
export function withMembers(name: Node): Array<Node> {
  const holder = parentOf(name)
  return holder && ownerOf(holder) === name ? [name, ...withMembers(holder)] : [name]
}

export type Property = NodeOf<"ObjectProperty" | "ObjectMethod">

export const propertyOf = (object: ObjectExpression, key: string): Property | undefined =>
  object.properties.findLast((property): property is Property => keyOf(property) === key)

/** A method stands for its own value. */
export const valueOf = (property: Property): Node => (property.type === "ObjectMethod" ? property : property.value)

/** The expressions that `node` may evaluate to, through `?:`, `&&`, `||` and `??`. */
export function branchesOf(node: Node): Array<Node> {
  const inner = unwrap(node)
  if (inner.type === "ConditionalExpression") return [inner.consequent, inner.alternate].flatMap(branchesOf)
  return inner.type === "LogicalExpression" ? [inner.left, inner.right].flatMap(branchesOf) : [inner]
}

const HOLDS_STATEMENTS = new Set(
  `BlockStatement IfStatement SwitchStatement SwitchCase TryStatement CatchClause ForStatement ForInStatement
  ForOfStatement WhileStatement DoWhileStatement LabeledStatement WithStatement`.split(/\s+/)
)

/** The expressions that a function returns. */
export function returnsOf(fn: FunctionNode): Array<Node> {
  if (fn.body.type !== "BlockStatement") return [fn.body]
  return descendantsOf(fn.body, ({ type }) => HOLDS_STATEMENTS.has(type))
    .map((node) => node.type === "ReturnStatement" && node.argument)
    .filter((result) => !!result)
}

/** What a function written in place returns, if that is all it does. */
export function soleResultOf(node: Node): Node | undefined {
  const fn = unwrap(node)
  if (!isFunction(fn)) return undefined
  return fn.body.type === "BlockStatement" && fn.body.body.length !== 1 ? undefined : returnsOf(fn)[0]
}

/** The type written after a name or a parameter list. */
export function annotationOf(node: Node): Node | undefined {
  const written = "returnType" in node ? node.returnType : "typeAnnotation" in node ? node.typeAnnotation : undefined
  return written?.type === "TSTypeAnnotation" ? written.typeAnnotation : undefined
}

export function typeArgumentsOf(node: Node): ReadonlyArray<Node> {
  const written = "typeParameters" in node ? node.typeParameters : undefined
  return written?.type === "TSTypeParameterInstantiation" ? written.params : []
}

/** The top-level statement that holds `node`, or its statement in the nearest namespace. */
export function statementOf(node: Node): Node {
  const parent = parentOf(node)
  return !parent || parent.type === "Program" || parent.type === "TSModuleBlock" ? node : statementOf(parent)
}
