// Reading and adapting the functions that a schema calls.
import type { Function as FunctionNode } from "@babel/types"
import {
  call,
  type Code,
  code,
  definitionOf,
  descendantsOf,
  isCall,
  isFunction,
  isVariable,
  type Node,
  ownerOf,
  parentOf,
  type Part,
  receiver,
  type Replacement,
  returnsOf,
  textOf,
  unwrap,
  verbatim
} from "../../../src/kit/index.js"
import { oldCalleeOf } from "../old-api/names.js"
import { FAILING_RUNNER } from "./parse-errors.js"

function armsOf(node: Node): Array<Node> {
  const inner = unwrap(node)
  return inner.type === "ConditionalExpression" ? [inner.consequent, inner.alternate].flatMap(armsOf) : [node]
}

/** Each expression that `fn` may give back. */
export const resultsOf = (fn: FunctionNode): Array<Node> => returnsOf(fn).flatMap(armsOf)

/** Removes a written return type that no longer holds. The schema's own types take its place. */
export const withoutReturnType = (fn: FunctionNode): Array<Replacement> => (fn.returnType ? [[fn.returnType, ""]] : [])

/** A schema's own callbacks say nothing about the code that merely names the schema. */
const isSchemaCall = (node: Node): boolean =>
  isCall(node) && oldCalleeOf(node).startsWith("Schema.") && !FAILING_RUNNER.test(oldCalleeOf(node))

export const nodesIn = (root: Node): Array<Node> =>
  isSchemaCall(root) ? [] : descendantsOf(root, (node) => !isSchemaCall(node))

/** The nodes of the project's definitions that `root` names, and of those that they name. */
export function nodesBehind(root: Node): Array<Node> {
  const own = nodesIn(root)
  const seen = new Set(own)
  for (const node of seen) {
    const isName = node.type === "Identifier" ? isVariable(node) : ownerOf(node) !== undefined
    const isOwner = ownerOf(parentOf(node) ?? node) === node
    const definition = isName && !isOwner ? definitionOf(node) : node
    if (!seen.has(definition)) for (const inner of nodesIn(definition)) seen.add(inner)
  }
  return [...seen].slice(own.length)
}

/** `(input, options) => around(fn(input, options))`, with as many of `names` as `fn` takes. */
export function adapted(fn: Node, names: ReadonlyArray<string>, around: (result: Code) => Part): Code {
  const definition = definitionOf(fn)
  const count = isFunction(definition) ? definition.params.length : 1
  const taken = new Set(textOf(fn).match(/[\w$]+/g))
  const parameters = names.slice(0, count).map((name) => (taken.has(name) ? `${name}_` : name))
  return code`(${verbatim(parameters.join(", "))}) => ${around(call(receiver(fn), ...parameters.map(verbatim)))}`
}
