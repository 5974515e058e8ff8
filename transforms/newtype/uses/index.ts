// One round of fixes for a file, from its types as they are with the newtypes in place.
import { ts } from "ts-morph"
import { contains, type Range } from "../../../src/parse/nodes.js"
import { nodeAround, nodesIn, spanOf } from "../compiler/syntax.js"
import type { Fix } from "../output/fix.js"
import { cast } from "./casts.js"
import type { Context, Rule } from "./context.js"
import { expectationRules } from "./expectations.js"
import { memberRules } from "./members.js"
import { operatorRules, typeofTest } from "./operators.js"
import { destructuredParameter } from "./parameters.js"
import { typeRules } from "./type-positions.js"

/** These change the types that the other rules go by, so they get a round to themselves. */
const firstRules = [typeofTest, ...typeRules]
/** These hold wherever their syntax occurs, whether or not the compiler objects. */
const syntaxRules = [cast, ...memberRules, ...operatorRules, destructuredParameter]

export const rangeOfError = ({ start = 0, length = 0 }: ts.Diagnostic): Range => ({ start, end: start + length })

export function fixesIn(source: ts.SourceFile, errors: ReadonlyArray<ts.Diagnostic>, context: Context): Array<Fix> {
  const fixes = new Map<string, Fix>()
  const attempt = (rule: Rule, node: ts.Node): void => {
    for (const fix of [rule(node, context) ?? []].flat()) {
      if (!fixes.has(`${fix.start} ${fix.end}`)) fixes.set(`${fix.start} ${fix.end}`, fix)
    }
  }
  const nodes = nodesIn(source).slice(1)
  for (const node of nodes) for (const rule of firstRules) attempt(rule, node)
  if (fixes.size > 0) return [...fixes.values()]
  for (const node of nodes) for (const rule of syntaxRules) attempt(rule, node)

  const statements = errors.flatMap(
    (error) =>
      ts.findAncestor(
        nodeAround(source, rangeOfError(error)),
        (node) => ts.isStatement(node) || ts.isClassElement(node)
      ) ?? []
  )
  for (const node of new Set(statements.flatMap((statement) => nodesIn(statement).toReversed()))) {
    const isWaiting = (): boolean => [...fixes.values()].some((fix) => contains(spanOf(node), fix))
    for (const rule of ts.isExpression(node) ? expectationRules : []) if (!isWaiting()) attempt(rule, node)
  }
  return [...fixes.values()]
}
