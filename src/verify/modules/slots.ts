// The places in a module where an expression stands, under names that a migration leaves as they are.
import * as t from "@babel/types"
import { keyOf } from "./discovery.js"
import { declaredNames, type ParsedModule } from "./parse-module.js"

export interface Slot {
  readonly node: t.Expression | t.ClassDeclaration
  /** Outermost first, from the top-level statement on. */
  readonly ancestors: ReadonlyArray<t.Node>
  /** For a reader, such as `handler.Body`. */
  readonly name: string
  /** Slots with the same key are told apart by their order. */
  readonly key: string
  /** How many functions lie around it. One that is called on the spot, as a namespace is, does not count. */
  readonly depth: number
}

/** Outer ones first. */
export function slotsOf({ statements }: ParsedModule): Array<Slot> {
  const slots: Array<Slot> = []
  const ancestors: Array<t.Node> = []
  function visit(node: t.Node, outer: ReadonlyArray<string>, depth: number): void {
    const parent = ancestors.at(-1)
    const own = nameGivenTo(node, parent)
    const names = own ? [...outer, own] : outer
    if (t.isClassDeclaration(node) || (t.isExpression(node) && !isLabel(node, parent))) {
      const role = own ? [] : [roleOf(node, parent)]
      const name = [...names, ...role].filter(Boolean).join(".") || "(inline)"
      slots.push({ node, ancestors: [...ancestors], name, key: [...names, ...role, depth].join(" "), depth })
    }
    const isDeferred = t.isFunction(node) && !(t.isCallExpression(parent) && parent.callee === node)
    ancestors.push(node)
    for (const child of childrenOf(node)) visit(child, names, depth + Number(isDeferred))
    ancestors.pop()
  }
  for (const statement of statements) visit(statement, [], 0)
  return slots
}

const childrenOf = (node: t.Node): Array<t.Node> =>
  (t.VISITOR_KEYS[node.type] ?? [])
    .flatMap((key) => node[key as keyof t.Node] as unknown)
    .filter((one) => t.isNode(one))

const isLabel = (node: t.Node, parent: t.Node | undefined): boolean =>
  t.isIdentifier(node) && parent !== undefined && !t.isReferenced(node, parent)

function nameGivenTo(node: t.Node, parent: t.Node | undefined): string | undefined {
  if (t.isFunctionDeclaration(node) || t.isClassDeclaration(node)) return declaredNames(node)[0]
  if (t.isMethod(node)) return keyOf(node.key)
  if (t.isVariableDeclarator(parent) && parent.init === node) return keyOf(parent.id)
  return t.isProperty(parent) && parent.value === node ? keyOf(parent.key) : undefined
}

/** `decodeUnknownEither` becomes `decodeUnknownResult`, so the runners of one direction share a name. */
function roleOf(node: t.Node, parent: t.Node | undefined): string {
  if (t.isReturnStatement(parent) || (t.isArrowFunctionExpression(parent) && parent.body === node)) return "(returned)"
  if (!t.isCallExpression(parent) || parent.callee === node) return ""
  const callee = keyOf(t.isMemberExpression(parent.callee) ? parent.callee.property : parent.callee)
  return `(in ${/^(decode|encode)/.exec(callee)?.[0] ?? (callee || "a call")})`
}

/** The names that `root` reads and does not bind, with "this", "await" and the like. */
export function freeNames(root: t.Node): Set<string> {
  const [read, bound] = [new Set<string>(), new Set<string>()]
  function visit(node: t.Node, parent: t.Node | undefined, hasOwnThis: boolean, isDeferred: boolean): void {
    if (t.isIdentifier(node) && !isLabel(node, parent)) read.add(node.name)
    if (t.isAssignmentExpression(node) && t.isIdentifier(node.left)) read.add(node.left.name)
    if ((t.isThisExpression(node) || t.isSuper(node)) && !hasOwnThis) read.add("this")
    if (t.isAwaitExpression(node) && !isDeferred) read.add("await")
    if (t.isYieldExpression(node) && !isDeferred) read.add("yield")
    for (const name of boundBy(node)) bound.add(name)
    const bindsThis = t.isClassBody(node) || (t.isFunction(node) && !t.isArrowFunctionExpression(node))
    for (const child of childrenOf(node)) visit(child, node, hasOwnThis || bindsThis, isDeferred || t.isFunction(node))
  }
  visit(root, undefined, false, false)
  // esbuild has renamed each binding that shadows another.
  return new Set([...read].filter((name) => !bound.has(name)))
}

export function boundBy(node: t.Node): Array<string> {
  const binds = t.isVariableDeclarator(node) || t.isFunction(node) || t.isClass(node) || t.isCatchClause(node)
  return binds ? Object.keys(t.getBindingIdentifiers(node)) : []
}
