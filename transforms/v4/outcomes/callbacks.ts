// v3 passed callbacks an AST that v4 does not. Nearly always it only goes into an issue, which no longer takes it.
import type { Function as FunctionNode } from "@babel/types"
import {
  at,
  calleeApiOf,
  type Context,
  definitionOf,
  importsApi,
  isCall,
  isFunction,
  keyOf,
  moduleOf,
  type Node,
  parentOf,
  type Part,
  patch,
  perNode,
  rangeOf,
  type Replacement,
  unwrap,
  usesOf
} from "../../../src/kit/index.js"

/** The first argument of `new ParseResult.Type(ast, ...)`, or one that a function of the file only passes there. */
function isDropped(read: Node): boolean {
  const holder = parentOf(read)
  if (holder?.type === "NewExpression")
    return (
      holder.arguments[0] === read &&
      /^ParseResult\.(Type|Forbidden|Missing|Composite)$/.test(calleeApiOf(holder) ?? "")
    )
  return isCall(holder) && holder.arguments.indexOf(read as never) >= keptParameters(definitionOf(holder.callee))
}

const isSpare = (parameter: Node): boolean => parameter.type === "Identifier" && usesOf(parameter).every(isDropped)

const neededParameters = ({ params }: FunctionNode): number =>
  params.findLastIndex((parameter, index) => index === 0 || !isSpare(parameter)) + 1

/** The references to a function that has a name, and that no other file can call. */
function privateUsesOf(fn: FunctionNode): Array<Node> | undefined {
  const holder = parentOf(fn)
  const [id, statement] =
    fn.type === "FunctionDeclaration"
      ? [fn.id, fn]
      : holder?.type === "VariableDeclarator" && !("typeAnnotation" in holder.id && holder.id.typeAnnotation)
        ? [holder.id, parentOf(holder)]
        : []
  return id && statement && !parentOf(statement)?.type.startsWith("Export") ? usesOf(id) : undefined
}

function isCallback(use: Node): boolean {
  const property = parentOf(use)
  const bag = property && /^(decode|encode)$/.test(keyOf(property) ?? "") ? parentOf(property) : undefined
  return calleeApiOf(bag && parentOf(bag)) === "Schema.transformOrFail"
}

const trimmedCountOf = perNode((fn): number | undefined => {
  if (!isFunction(fn) || fn.params.length <= 1) return undefined
  const mayBuildIssues = importsApi(moduleOf(fn), /^ParseResult|^$/)
  const uses = mayBuildIssues ? privateUsesOf(fn) : undefined
  if (!uses) return undefined
  const needed = neededParameters(fn)
  const spare: ReadonlyArray<Node> = fn.params.slice(needed)
  const passesOnlyNames = (use: Node): boolean => {
    const call = parentOf(use)
    return (
      isCall(call) &&
      call.callee === use &&
      call.arguments.every((arg, index) =>
        index < needed ? arg.type !== "SpreadElement" : /^(Identifier|MemberExpression)$/.test(arg.type)
      )
    )
  }
  const hadAst = spare.some((parameter) => usesOf(parameter).length > 0) || (spare.length > 0 && uses.some(isCallback))
  return hadAst && uses.every((use) => isCallback(use) || passesOnlyNames(use)) ? needed : undefined
})

/** How many parameters a named function keeps; `Infinity` if it keeps all. */
export const keptParameters = (fn: Node): number => trimmedCountOf(fn) ?? Infinity

/** Removes the items of a parameter or argument list after the first `count`. */
export function keepingFirst(count: number, items: ReadonlyArray<Node>): Array<Replacement> {
  const [lastKept, last] = [items[count - 1], items.at(-1)]
  return lastKept && last && last !== lastKept ? [[{ start: rangeOf(lastKept).end, end: rangeOf(last).end }, ""]] : []
}

/** `(_, original) => ...` as `(original) => ...`, if the parameter at `index` is all that the callback needs. */
export function withOriginalFirst(callback: Node, index: number): Part | undefined {
  const fn = unwrap(callback)
  if (!isFunction(fn) || fn.type === "ObjectMethod") return undefined
  const [first, original] = [fn.params[0], fn.params[index]]
  if (!first || !original || isSpare(original) || !fn.params.slice(0, index).every(isSpare)) return undefined
  return patch(callback, [[{ start: rangeOf(first).start, end: rangeOf(original).start }, ""]])
}

/** How many parameters a callback still has once its `ast` has gone. */
export function parametersNeededBy(callback: Node): number {
  const fn = definitionOf(callback)
  if (fn.type === "TSFunctionType") return fn.parameters.length
  if (!isFunction(fn)) return 0
  if (fn.params.at(-1)?.type === "RestElement") return Infinity
  return fn === unwrap(callback) ? neededParameters(fn) : Math.min(fn.params.length, keptParameters(fn))
}

/** The callback as a value, with `edits` made inside it. If it needs more than `count` parameters, that is reported. */
export function trimmedCallback(
  callback: Node,
  count: number,
  use: Context,
  edits: ReadonlyArray<Replacement> = []
): Part {
  const fn = definitionOf(callback)
  if (!isFunction(fn)) return callback
  const isInline = fn === unwrap(callback)
  const needed = parametersNeededBy(callback)
  if (needed > count) {
    use.manual(
      {
        message:
          "This callback takes parameters that v4 does not pass: the AST, the original input, or the options in v3's position.",
        fix: "Make it need only its input, and build failures with `new SchemaIssue.InvalidValue({ message })`."
      },
      callback
    )
  }
  if (!isInline) return callback
  const replacements = [...keepingFirst(needed, fn.params), ...edits]
  if (fn.type !== "ObjectMethod") return replacements.length === 0 ? callback : patch(callback, replacements)
  const { start, end } = rangeOf(fn)
  const signatureEnd = start + moduleOf(fn).text.slice(start, rangeOf(fn.body).start).trimEnd().length
  return [
    fn.async ? "async " : "",
    patch({ start: rangeOf(fn.key).end, end }, [...replacements, [at(signatureEnd), " =>"]])
  ]
}
