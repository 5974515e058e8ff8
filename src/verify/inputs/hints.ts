// A hand-written callback cannot be looked into at run time, but its source shows which values matter to it.
import * as t from "@babel/types"
import { declaredNames, type ParsedModule } from "../modules/parse-module.js"

export interface Hints {
  readonly strings: ReadonlyArray<string>
  readonly numbers: ReadonlyArray<number>
  readonly patterns: ReadonlyArray<RegExp>
}

const mostHints = 40
const takesCallback = /^(filter\w*|transform\w*|refined?|declare\w*|makeFilter|optionalTo\w+|requiredTo\w+)$/

const few = <A>(values: Iterable<A>): Array<A> => [...new Set(values)].slice(0, mostHints)

/** The literals in the callbacks of filters and transformations, and in the top-level helpers that those name. */
export function sourceHints(modules: Iterable<ParsedModule>): Hints {
  const nodes = [...modules].flatMap(callbackNodes)
  return {
    strings: few(nodes.flatMap((node) => (t.isStringLiteral(node) && node.value.length <= 40 ? [node.value] : []))),
    numbers: few(nodes.flatMap((node) => (t.isNumericLiteral(node) ? [node.value] : []))),
    patterns: few(nodes.filter((node) => t.isRegExpLiteral(node))).map((node) => new RegExp(node.pattern, node.flags))
  }
}

const known = new WeakMap<ParsedModule, Array<t.Node>>()

function callbackNodes(module: ParsedModule): Array<t.Node> {
  const nodes = known.get(module) ?? []
  if (known.has(module)) return nodes
  known.set(module, nodes)
  const unread = new Map(module.statements.flatMap((node) => declaredNames(node).map((name) => [name, node] as const)))
  const read = (root: t.Node): void =>
    void t.traverseFast(root, (node) => {
      if (t.isLiteral(node)) nodes.push(node)
      const helper = t.isIdentifier(node) && unread.get(node.name)
      if (helper && unread.delete(node.name)) read(helper)
    })
  for (const statement of module.statements) {
    t.traverseFast(statement, (node) => {
      if (!t.isCallExpression(node)) return
      const callee = t.isMemberExpression(node.callee) ? node.callee.property : node.callee
      if (t.isIdentifier(callee) && takesCallback.test(callee.name)) node.arguments.slice(-2).forEach(read)
    })
  }
  return nodes
}
