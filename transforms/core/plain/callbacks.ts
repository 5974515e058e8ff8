// Adapting what a callback returns: v4's filters take a Result where v3's took an Option or a boolean.
import {
  annotationOf,
  apiOf,
  calleeApiOf,
  code,
  definitionOf,
  isCall,
  isFunction,
  type Node,
  type Part,
  patch,
  receiver,
  type Replacement,
  returnsOf,
  typeArgumentsOf,
  typeOf,
  unwrap
} from "../../../src/kit/index.js"
import { freeName } from "./duals.js"

/** A function that is written in place, and whose results are all there is to change. */
function editable(fn: Node): Parameters<typeof returnsOf>[0] | undefined {
  const inner = unwrap(fn)
  return inner === fn && isFunction(inner) && !inner.generator ? inner : undefined
}

/** `(a) => around(fn(a), a)`, with the index or key too if `fn` takes it. */
function calling(fn: Node, around: (result: Part, item: Part) => Part): Part {
  const definition = definitionOf(fn)
  const count = isFunction(definition)
    ? definition.params.length
    : (typeOf(fn)?.signatures()[0]?.parameters().length ?? 1)
  const names = ["item", "key"].map((name) => freeName(fn, name))
  const [parameters, args] = [Math.max(1, count), count].map((length) => names.slice(0, length).join(", ")) as [
    string,
    string
  ]
  return code`(${parameters}) => ${around(code`${receiver(fn)}(${args})`, names[0] ?? "")}`
}

const fromOption = (option: Part): Part => code`Result.fromOption(${option}, () => undefined)`

function asResult(option: Node): Array<Replacement> {
  if (option.type === "ParenthesizedExpression") return asResult(option.expression)
  if (option.type === "ConditionalExpression") return [option.consequent, option.alternate].flatMap(asResult)
  const api = isCall(option) ? calleeApiOf(option) : undefined
  if (api === "Option.none") return [[option, "Result.failVoid"]]
  return api === "Option.some" && isCall(option) ? [[option.callee, "Result.succeed"]] : [[option, fromOption(option)]]
}

/** `fn`, giving a Result for its Option. */
export function givingResult(fn: Node): Part {
  const own = editable(fn)
  const written = own && annotationOf(own)
  const [value] =
    written?.type === "TSTypeReference" && apiOf(written.typeName) === "Option.Option" ? typeArgumentsOf(written) : []
  if (!own || (written && !value)) return calling(fn, fromOption)
  const retyped: Array<Replacement> = written && value ? [[written, code`Result.Result<${value}, void>`]] : []
  return patch(own, [...retyped, ...returnsOf(own).flatMap(asResult)])
}

/** `fn`, with the sides of its Result exchanged. */
export function flipping(fn: Node): Part {
  const own = editable(fn)
  const flip = (result: Part): Part => code`Result.flip(${result})`
  return own && !annotationOf(own)
    ? patch(
        own,
        returnsOf(own).map((each) => [each, flip(each)])
      )
    : calling(fn, flip)
}

const BINDS_LOOSELY = /^(Conditional|Assignment|Sequence|Yield|ArrowFunction)Expression$/

/** A predicate as a function to a Result of the item: a success where it holds, or if `isInverted` where it does not. */
export function sorting(predicate: Node, isInverted: boolean): Part {
  const [yes, no] = isInverted ? ["Result.fail", "Result.succeed"] : ["Result.succeed", "Result.fail"]
  const sort = (test: Part, item: Part): Part => code`${test} ? ${yes}(${item}) : ${no}(${item})`
  const own = editable(predicate)
  const [parameter] = own?.params ?? []
  if (!own || annotationOf(own) || parameter?.type !== "Identifier") return calling(predicate, sort)
  const test = (node: Node): Part => (BINDS_LOOSELY.test(node.type) ? code`(${node})` : node)
  return patch(
    own,
    returnsOf(own).map((each) => [each, sort(test(each), parameter.name)])
  )
}
