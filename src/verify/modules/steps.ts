// Turns a module into one function per top-level statement, so that a statement that fails takes no other with it.
import vm from "node:vm"
import * as t from "@babel/types"
import { declaredNames, filledBy, type ParsedModule } from "./parse-module.js"

export interface Step {
  readonly run: () => unknown
  /** The bindings that it gives a value. */
  readonly names: ReadonlyArray<string>
  /** `var` bindings can be read before they are set; compiled enums and namespaces do. */
  readonly hoisted: boolean
  readonly awaits: boolean
  /** It holds a `throw` of the module's own, which is meant to stop the module. */
  readonly throws: boolean
  readonly text: string
  /** The bindings that it fills in without declaring them, as a compiled enum or namespace does. */
  readonly fills: ReadonlyArray<string>
}

type Piece = t.Statement | t.Expression | t.VariableDeclarator

/** Every top-level binding, imports included, is read from and written to `scope`. */
export function compileSteps({ code, statements }: ParsedModule, scope: object, file: string): Array<Step> {
  const isFunction = (node: t.Node): boolean => t.isFunctionDeclaration(node)
  const ordered = [...statements.filter(isFunction), ...statements.filter((node) => !isFunction(node))]
  const steps = ordered.flatMap((statement) => {
    const pieces: ReadonlyArray<Piece> = t.isVariableDeclaration(statement) ? statement.declarations : [statement]
    return pieces.map((node) => {
      const text = code.slice(node.start ?? 0, node.end ?? 0)
      const names = t.isVariableDeclarator(node) ? Object.keys(t.getBindingIdentifiers(node)) : declaredNames(node)
      const hoisted = t.isVariableDeclaration(statement, { kind: "var" })
      const awaits = runsAtOnce(
        node,
        (inner) => t.isAwaitExpression(inner) || t.isForOfStatement(inner, { await: true })
      )
      const throws = runsAtOnce(node, t.isThrowStatement)
      return {
        text,
        names,
        fills: filledBy(node),
        hoisted,
        awaits,
        throws,
        body: asAssignment(node, text, names, hoisted)
      }
    })
  })
  const functions = steps.map(({ awaits, body }) => `${awaits ? "async " : ""}() => {\n${body}\n}`)
  const source = `with (__scope) return (function () { "use strict"; return [${functions.join(",\n")}] })()`
  const runs = vm.compileFunction(source, ["__scope"], { filename: file })(scope) as Array<() => unknown>
  return steps.map((step, index) => ({ ...step, run: runs[index] as () => unknown }))
}

/** An expression, as if it stood at the top level of the module. */
export const evaluateIn = (scope: object, expression: string, file: string): unknown =>
  vm.compileFunction(`with (__scope) return (function () { "use strict"; return (${expression}) })()`, ["__scope"], {
    filename: file
  })(scope)

function asAssignment(node: Piece, text: string, names: ReadonlyArray<string>, hoisted: boolean): string {
  if (t.isImportDeclaration(node)) return `__importForEffects(${JSON.stringify(node.source.value)})`
  if (t.isVariableDeclarator(node)) return node.init ? `(${text})` : hoisted ? "" : `${text} = undefined`
  return names.length > 0 ? `${names[0]} = (${text})` : text
}

/** Whether a matching node runs with `node` itself, and not later in a function. */
function runsAtOnce(node: t.Node, matches: (node: t.Node) => boolean): boolean {
  let found = false
  t.traverseFast(node, (inner) => {
    found ||= matches(inner)
    return t.isFunction(inner) ? t.traverseFast.skip : undefined
  })
  return found
}
