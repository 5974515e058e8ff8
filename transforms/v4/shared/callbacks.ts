// v3 passed callbacks an AST, and more, that v4 does not.
import { contains, isFunction, type Node, parentOf, rangeOf, unwrap } from "../../../src/parse/nodes.js"
import { calleeApiOf } from "../../../src/resolve/bindings.js"
import { moduleOf } from "../../../src/resolve/module.js"
import { definitionOf } from "../../../src/resolve/origin.js"
import { usesOf } from "../../../src/resolve/scope.js"
import { at, type Part, patch, type Replacement } from "../../../src/rules/code.js"
import type { Context } from "../../../src/rules/transform.js"

/** The first argument of `new ParseResult.Type(ast, ...)`, which that rule drops. */
function goesIntoIssue(read: Node): boolean {
  const holder = parentOf(read)
  return (
    holder?.type === "NewExpression" &&
    holder.arguments[0] === read &&
    /^ParseResult\.(Type|Forbidden)$/.test(calleeApiOf(holder) ?? "")
  )
}

const isUnneeded = (parameter: Node): boolean =>
  parameter.type === "Identifier" && usesOf(parameter).every(goesIntoIssue)

/**
 * The callback as a value that takes at most `count` parameters, with `edits` made inside it.
 * `undefined` if it needs more, which has then been reported.
 */
export function trimmedCallback(
  callback: Node,
  count: number,
  use: Context,
  edits: ReadonlyArray<Replacement> = []
): Part | undefined {
  const fn = definitionOf(callback)
  const isInline = fn === unwrap(callback)
  const parameters: ReadonlyArray<Node> = isFunction(fn) ? fn.params : []
  const needed = isInline
    ? parameters.findLastIndex((parameter, index) => index === 0 || !isUnneeded(parameter)) + 1
    : parameters.length
  if (needed > count) {
    return use.manual(
      {
        message: `v4 passes this callback ${count === 1 ? "its input, then the AST, then the options" : "only its input and the parse options"}; v3 passed the options, the AST, and to a transformation the original input.`,
        fix: "Make the callback need only its input, building failures with `new SchemaIssue.InvalidValue({ message })`, and run again."
      },
      callback
    )
  }
  if (!isInline || !isFunction(fn)) return callback
  const [lastKept, last] = [parameters[needed - 1], parameters.at(-1)]
  const dropped: Array<Replacement> =
    lastKept && last && last !== lastKept ? [[{ start: rangeOf(lastKept).end, end: rangeOf(last).end }, ""]] : []
  if (fn.type !== "ObjectMethod")
    return dropped.length + edits.length === 0 ? callback : patch(callback, [...dropped, ...edits])
  const { text } = moduleOf(fn)
  const signatureEnd = rangeOf(fn).start + text.slice(rangeOf(fn).start, rangeOf(fn.body).start).trimEnd().length
  const range = { start: rangeOf(fn.key).end, end: rangeOf(fn).end }
  return [
    fn.async ? "async " : "",
    patch(range, [...dropped, [at(signatureEnd), " =>"], ...edits.filter(([node]) => contains(range, rangeOf(node)))])
  ]
}
