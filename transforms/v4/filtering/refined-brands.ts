// `Brand.refined` took a test and an error, or a function to an Option of errors. `Brand.make` takes a filter.
import {
  branchesOf,
  call,
  calleeApiOf,
  code,
  contains,
  isCall,
  isFunction,
  type Node,
  type Part,
  patch,
  rangeOf,
  receiver,
  type Replacement,
  returnsOf,
  soleResultOf,
  typeArguments,
  typeArgumentsOf,
  unwrap,
  type Use,
  usesOf,
  verbatim
} from "../../../src/kit/index.js"

const errorText = (node: Node): Node | undefined =>
  isCall(node) && calleeApiOf(node) === "Brand.error" ? node.arguments[0] : undefined

/** `part`, which stands for `node`, as one side of `||`. */
const operand = (node: Node, part: Part): Part =>
  /^(Conditional|Assignment|Sequence)Expression$/.test(node.type) ||
  (node.type === "LogicalExpression" && node.operator === "??")
    ? code`(${part})`
    : part

/** The callback, with `undefined` for each `Option.none()` and the text for each `Option.some(Brand.error(text))`. */
function withVerdicts(callback: Node): Part | undefined {
  const fn = unwrap(callback)
  const edits = (isFunction(fn) ? returnsOf(fn).flatMap(branchesOf) : []).map((result): Replacement | undefined => {
    const [error] = isCall(result) && calleeApiOf(result) === "Option.some" ? result.arguments : []
    const verdict = calleeApiOf(result) === "Option.none" ? "undefined" : error && errorText(error)
    return verdict === undefined ? undefined : [result, verdict]
  })
  return edits.length > 0 && edits.every((edit) => edit !== undefined) ? patch(callback, edits) : undefined
}

/** The test and the error as one function. */
function joined(predicate: Node, onFailure: Node): Part | undefined {
  const fn = unwrap(onFailure)
  const result = soleResultOf(fn)
  const text = result && errorText(result)
  if (!isFunction(fn) || !text || fn.params.some((parameter) => parameter.type !== "Identifier")) return undefined
  const test = unwrap(predicate)
  const own =
    isFunction(test) &&
    test.body.type !== "BlockStatement" &&
    test.params.length === 1 &&
    test.params[0]?.type === "Identifier"
      ? test
      : undefined
  const [variable = "value"] = [own?.params[0], fn.params[0]].flatMap((parameter) =>
    parameter?.type === "Identifier" ? parameter.name : []
  )
  const name = verbatim(variable)
  const verdict = own ? operand(own.body, own.body) : code`${receiver(predicate)}(${name})`
  const message = patch(
    text,
    usesOf(fn.params[0])
      .filter((read) => contains(rangeOf(text), rangeOf(read)))
      .map((read) => [read, name])
  )
  return code`(${name}) => ${verdict} || ${operand(text, message)}`
}

export function refined(use: Use): Part | undefined {
  const [predicate, onFailure] = use.args
  const filter = predicate && (onFailure ? joined(predicate, onFailure) : withVerdicts(predicate))
  if (filter === undefined) {
    return use.manual({
      message: "v4 has no `Brand.refined`, and its callback returns a verdict, not an Option of errors.",
      fix: 'Write `Brand.make<B>((value) => isValid(value) || "why not")`.'
    })
  }
  use.note("brand-errors")
  const types = typeArgumentsOf(use.node)
  return call(["Brand.make", types.length > 0 ? typeArguments(types) : ""], filter)
}
