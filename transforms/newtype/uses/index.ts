// One round of fixes for a file, from its types as they are with the newtypes in place.
import { ts } from "ts-morph"
import { contains, type Range } from "../../../src/parse/nodes.js"
import { nodeAround, nodesIn, spanOf } from "../compiler/syntax.js"
import { distinct, type Fix } from "../output/fix.js"
import { family, inferredArgument, satisfied, typeArgument } from "./bounds.js"
import { cast } from "./casts.js"
import type { Context, Rule } from "./context.js"
import { expectationRules } from "./expectations.js"
import { guard } from "./guards.js"
import { keyPosition, recordKey } from "./keys.js"
import { libraryRules } from "./libraries.js"
import { memberRules } from "./members.js"
import { operatorRules, typeofTest } from "./operators.js"
import { destructuredParameter } from "./parameters.js"

/** These change the types that all files go by, and need no type check to be found. */
const typeRules = [...libraryRules, keyPosition, typeArgument, family, guard, recordKey]
/** These change the types that the other rules go by, so they get a round to themselves. */
const firstRules = [typeofTest, satisfied, inferredArgument, ...typeRules]
/** These hold wherever their syntax occurs, whether or not the compiler objects. */
const syntaxRules = [cast, ...memberRules, ...operatorRules, destructuredParameter]

export const rangeOfError = ({ start = 0, length = 0 }: ts.Diagnostic): Range => ({ start, end: start + length })

export const statementOfError = (source: ts.SourceFile, error: ts.Diagnostic): ts.Node | undefined =>
  ts.findAncestor(nodeAround(source, rangeOfError(error)), (node) => ts.isStatement(node) || ts.isClassElement(node))

function applied(rules: ReadonlyArray<Rule>, nodes: ReadonlyArray<ts.Node>, context: Context): Array<Fix> {
  const fixes: Array<Fix> = []
  for (const node of nodes) {
    for (const rule of rules) {
      const found = rule(node, context)
      if (found) fixes.push(...[found].flat())
    }
  }
  return distinct(fixes)
}

const ofType = (fix: Fix): Fix => ({ ...fix, isOfType: true })

export const typeFixesIn = (source: ts.SourceFile, context: Context): Array<Fix> =>
  applied(typeRules, nodesIn(source).slice(1), context).map(ofType)

export function fixesIn(source: ts.SourceFile, errors: ReadonlyArray<ts.Diagnostic>, context: Context): Array<Fix> {
  const nodes = nodesIn(source).slice(1)
  const first = applied(firstRules, nodes, context)
  if (first.length > 0) return first.map(ofType)
  const fixes = applied(syntaxRules, nodes, context)

  const statements = errors.flatMap((error) => statementOfError(source, error) ?? [])
  for (const node of new Set([...new Set(statements)].flatMap((statement) => nodesIn(statement).toReversed()))) {
    if (!ts.isExpression(node)) continue
    const span = spanOf(node)
    for (const rule of expectationRules) {
      if (fixes.some((fix) => contains(span, fix))) break
      fixes.push(...applied([rule], [node], context))
    }
  }
  return distinct(fixes)
}
