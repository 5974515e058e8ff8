// Until 0.60 a transformation's callbacks failed with a ParseError. They now fail with the issue inside it.
import type { Function as FunctionNode } from "@babel/types"
import {
  annotationOf,
  call,
  closest,
  type Code,
  contains,
  definitionOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Node,
  outermost,
  parentOf,
  type Part,
  patch,
  rangeOf,
  type Replacement,
  unwrap,
  usesOf
} from "../../../src/kit/index.js"
import { oldCalleeOf, oldNameOf } from "../old-api/names.js"
import { adapted, nodesBehind, nodesIn, resultsOf, withoutReturnType } from "./callbacks.js"
import { isOldClass } from "./classes.js"
import { FAILING_RUNNER, issueOf, issueOfList } from "./parse-errors.js"

const FAILS = /^ParseResult\.(fail|failure|failures|parseError)$/
const TAKES_CALLBACKS = /^Schema\.transform(OrFail|Result|Effect|Either)$/

function isCallbackArgument(node: Node): boolean {
  const taker = parentOf(outermost(node))
  if (!isCall(taker) || taker.callee === node) return false
  const method = isCall(taker.callee) ? taker.callee.callee : taker.callee
  const isOfClass = isMember(method) && /^transform(From)?$/.test(keyOf(method) ?? "") && isOldClass(method.object)
  return isOfClass || TAKES_CALLBACKS.test(oldCalleeOf(taker))
}

/** Whether `fn` is a transformation's callback and nothing else, so that it can be changed where it stands. */
export function isOwnCallback(fn: Node): boolean {
  if (isCallbackArgument(fn)) return true
  const holder = fn.type === "FunctionDeclaration" ? fn : parentOf(fn)
  if (holder?.type !== "FunctionDeclaration" && holder?.type !== "VariableDeclarator") return false
  const statement = holder === fn ? fn : parentOf(holder)
  const isExported = parentOf(statement ?? fn)?.type.startsWith("Export")
  const uses = holder.id && !annotationOf(holder.id) && !isExported ? usesOf(holder.id) : []
  return uses.length > 0 && uses.every(isCallbackArgument)
}

/** Whether `node` is a transformation's callback, or what one returns. */
export function answersTransformation(node: Node): boolean {
  const fn = closest(node, isFunction)
  return (
    isCallbackArgument(node) ||
    (fn !== undefined && isOwnCallback(fn) && resultsOf(fn).some((result) => unwrap(result) === node))
  )
}

function yieldsParseError(node: Node): boolean {
  const name = oldNameOf(node) ?? ""
  return FAILS.test(name) || FAILING_RUNNER.test(name) || /^ParseResult\.Parse(Error|Result)$/.test(name)
}

const unwrapping = (result: Part): Code => call("ParseResult.mapError", result, "(error) => error.issue")

/** `parse(X)(input)` has a twin in ParseResult that fails with the issue. */
function twinOfRunner(result: Node): Replacement | undefined {
  const runner = isCall(result) && isCall(result.callee) ? result.callee.callee : undefined
  const [, , verb, , suffix] = FAILING_RUNNER.exec(oldNameOf(runner) ?? "") ?? []
  if (!runner || verb === undefined) return undefined
  return [runner, `ParseResult.${verb === "parse" ? "decodeUnknown" : verb}${suffix === "Either" ? suffix : ""}`]
}

function failureAsIssue(failure: Node): Array<Replacement> {
  const name = oldCalleeOf(failure)
  if (isCall(failure) && name === "ParseResult.try") return [[failure.callee, name]]
  const [content] = isCall(failure) && FAILS.test(name) ? failure.arguments : []
  if (!content) return []
  const issue = name === "ParseResult.failures" ? issueOfList(content) : issueOf(content)
  return [[failure, name === "ParseResult.parseError" ? issue : call("ParseResult.fail", issue)]]
}

function resultAsIssue(result: Node): Array<Replacement> {
  const twin = twinOfRunner(unwrap(result))
  if (twin) return [twin]
  const inside = nodesIn(result)
  const all = inside.flatMap(failureAsIssue)
  const failures = all.filter(([a]) => !all.some(([b]) => a !== b && contains(rangeOf(b), rangeOf(a))))
  const isSettled = (node: Node): boolean => failures.some(([range]) => contains(rangeOf(range), rangeOf(node)))
  const [content] = failures
  if (content?.[0] === unwrap(result)) return failures
  const hasOtherSource =
    inside.some((node) => yieldsParseError(node) && !isSettled(node)) ||
    (oldCalleeOf(result).search(/^ParseResult\.succe/) < 0 && nodesBehind(result).some(yieldsParseError))
  return hasOtherSource ? [[result, unwrapping(result)]] : failures
}

export function failingWithIssues(fn: FunctionNode): Code | undefined {
  const replacements = [...withoutReturnType(fn), ...resultsOf(fn).flatMap(resultAsIssue)]
  return replacements.length > 0 ? patch(fn, replacements) : undefined
}

/** For a callback that other code may call too, and that therefore keeps its ParseError. */
export function sharedCallback(callback: Node): Part {
  const definition = definitionOf(callback)
  if (isFunction(definition) && isOwnCallback(definition)) return callback
  const mayFail = [...nodesIn(callback), ...nodesBehind(callback)].some(yieldsParseError)
  return mayFail ? adapted(callback, ["input", "options", "ast"], unwrapping) : callback
}
