// The callbacks of a transformation for which v4 has a ready-made getter.
import {
  calleeApiOf,
  code,
  constantApiOf,
  contains,
  isCall,
  isFunction,
  literalOf,
  type Node,
  type Part,
  rangeOf,
  soleResultOf,
  unwrap,
  usesOf
} from "../../../src/kit/index.js"

const isParameter = (fn: Node, node: Node | undefined): boolean =>
  isFunction(fn) && node !== undefined && usesOf(fn.params[0]).includes(node)

/** `identity`, `ParseResult.succeed`, and either of them written out. */
export function isIdentity(callback: Node, canFail: boolean): boolean {
  const hands = canFail ? /^(ParseResult|Effect)\.succeed$/ : /^(Function\.)?identity$/
  const fn = unwrap(callback)
  if (!isFunction(fn)) return hands.test(constantApiOf(fn) ?? "")
  const result = soleResultOf(fn)
  if (!canFail) return isParameter(fn, result)
  return isCall(result) && hands.test(calleeApiOf(result) ?? "") && isParameter(fn, result.arguments[0])
}

/** The text of `(x, _, ast) => ParseResult.fail(new ParseResult.Forbidden(ast, x, text))`. */
function forbiddingText(callback: Node | undefined): Node | undefined {
  const fn = callback && unwrap(callback)
  const result = fn && soleResultOf(fn)
  const issue = isCall(result) && /^(ParseResult|Effect)\.fail$/.test(calleeApiOf(result) ?? "") && result.arguments[0]
  if (!isFunction(fn) || !issue || issue.type !== "NewExpression" || calleeApiOf(issue) !== "ParseResult.Forbidden")
    return undefined
  const text = issue.arguments[2]
  const readsInput = fn.params.some(
    (parameter) =>
      parameter.type !== "Identifier" ||
      usesOf(parameter).some((read) => text && contains(rangeOf(text), rangeOf(read)))
  )
  return text && !readsInput && (typeof literalOf(text) === "string" || text.type === "TemplateLiteral")
    ? text
    : undefined
}

export const isForbidding = (callback: Node | undefined): boolean => forbiddingText(callback) !== undefined

export function forbiddingGetter(callback: Node): Part | undefined {
  const text = forbiddingText(callback)
  return text && code`SchemaGetter.forbidden(() => ${text})`
}
