// Which expressions are a ParseError, and how the old ways to fail read as an issue.
import {
  bindingOf,
  call,
  code,
  definitionOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  literalOf,
  type Node,
  parentOf,
  type Part,
  receiver,
  unwrap
} from "../../../src/kit/index.js"
import { oldCalleeOf, oldNameOf, runtimeNameOf } from "../old-api/names.js"
import { pipeAround, pipeOf } from "./steps.js"

/** A runner whose result can fail with a ParseError. */
export const FAILING_RUNNER = /^(Schema|Parser)\.(parse|decode|encode|validate)(Unknown)?(Either|Effect|Result)?$/

const isRunner = (node: Node | undefined): boolean =>
  node !== undefined && FAILING_RUNNER.test(oldCalleeOf(definitionOf(node)))

const calleeNameOf = (node: Node): string => runtimeNameOf(isCall(node) ? node.callee : node)
const KEEPS_ERROR = /^(Either|Effect)\.(map|as|either|runSync|runPromise)$/

function isPipedFromRunner(subject: Node, steps: ReadonlyArray<Node>): boolean {
  const last = steps.findLast((step) => !KEEPS_ERROR.test(calleeNameOf(step)))
  return last ? isRunner(last) : isRunnerResult(subject)
}

function isRunnerResult(node: Node | null | undefined): boolean {
  const source = node && definitionOf(node)
  if (source?.type === "AwaitExpression" || source?.type === "YieldExpression") return isRunnerResult(source.argument)
  if (!source || !isCall(source)) return false
  const frame = pipeOf(source)
  if (frame)
    return isPipedFromRunner(
      frame.subject,
      frame.links.map((link) => link.node)
    )
  return KEEPS_ERROR.test(calleeNameOf(source)) ? isRunnerResult(source.arguments[0]) : isRunner(source.callee)
}

const TAKES_HANDLER =
  /^(Either|Effect|@effect\/schema\/ParseResult)\.(mapLeft|mapError|catchAll|tapError|orElse|getOrElse|getOrThrowWith|orDieWith)$/

/** Whether `fn` is called with the error of a runner. */
function handlesParseError(fn: Node): boolean {
  const holder = fn.type === "ObjectMethod" ? fn : parentOf(fn)
  const key = holder && /^Object(Property|Method)$/.test(holder.type) ? keyOf(holder) : undefined
  const taker = key === undefined ? holder : parentOf(parentOf(holder ?? fn) ?? fn)
  if (!isCall(taker)) return false
  const name = calleeNameOf(taker)
  if (name === "Effect.catchTags") return key === "ParseError"
  if (name === "Effect.catchTag") return literalOf(taker.arguments.at(-2)) === "ParseError"
  if (key === undefined ? !TAKES_HANDLER.test(name) : !/^on(Left|Failure)$/.test(key) || name.includes("Cause"))
    return false
  const frame = pipeAround(taker)
  const steps = frame?.links.map((link) => link.node) ?? []
  return frame
    ? isPipedFromRunner(frame.subject, steps.slice(0, steps.indexOf(taker)))
    : isRunnerResult(taker.arguments[0])
}

/** `pattern` is a name or a destructuring. */
export function receivesParseError(pattern: Node): boolean {
  const holder = parentOf(pattern)
  if (holder?.type === "VariableDeclarator") return holder.init ? isParseError(holder.init) : false
  const written = "typeAnnotation" in pattern ? pattern.typeAnnotation : undefined
  if (written?.type === "TSTypeAnnotation") return isParseError(written.typeAnnotation)
  return isFunction(holder) && holder.params[0] === pattern && handlesParseError(holder)
}

export function isParseError(node: Node): boolean {
  const source = definitionOf(node)
  if (source.type === "TSTypeReference") return oldNameOf(source.typeName) === "ParseResult.ParseError"
  if (isMember(source)) return keyOf(source) === "left" && isRunnerResult(source.object)
  const binding = bindingOf(source)
  if (binding) return isFunction(parentOf(binding.id)) && receivesParseError(binding.id)
  return /^ParseResult\.[pP]arseError$/.test(oldCalleeOf(source))
}

/** `error` of `error.errors`. */
export function ownerOfErrors(node: Node): Node | undefined {
  const inner = unwrap(node)
  return isMember(inner) && keyOf(inner) === "errors" ? inner.object : undefined
}

/** One issue for a list of them. */
export function issueOfList(list: Node): Part {
  const inner = unwrap(list)
  const [only, ...more] = inner.type === "ArrayExpression" ? inner.elements : []
  if (only && only.type !== "SpreadElement" && more.length === 0) return only
  const error = ownerOfErrors(inner)
  if (error && isParseError(error)) return code`${error}.issue`
  return call("new ParseResult.Composite", "Schema.Unknown.ast", "undefined", list)
}

export const isIssueList = (node: Node): boolean => {
  const source = definitionOf(node)
  return /^(ArrayExpression|TSArrayType|TSTupleType)$/.test(source.type) || ownerOfErrors(source) !== undefined
}

/** The issue in what `fail` and `parseError` took: an issue, a list of them or a ParseError. */
export function issueOf(node: Node): Part {
  const inner = unwrap(node)
  const [content] = isCall(inner) && oldCalleeOf(inner) === "ParseResult.parseError" ? inner.arguments : []
  if (content) return issueOf(content)
  if (isIssueList(node)) return issueOfList(node)
  return isParseError(node) ? code`${receiver(node)}.issue` : node
}
