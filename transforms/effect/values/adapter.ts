// The function that v3 handed to the generator of `gen`: `Effect.gen(function* (_) { yield* _(x, f) })`.
import { bindingOf, calleeApiOf, isCall, isNamed, type Node, parentOf } from "../../../src/kit/index.js"

const TAKES_A_GENERATOR = /^(Effect|Option|Either|Result|STM|Micro)\.gen$/

/** The parameter that receives it. */
export function adapterOf(fn: Node | undefined): Node | undefined {
  if (fn?.type !== "FunctionExpression" || !fn.generator) return undefined
  const parameter = fn.params.find((each) => !isNamed(each, "this"))
  return parameter?.type === "Identifier" && TAKES_A_GENERATOR.test(calleeApiOf(parentOf(fn)) ?? "")
    ? parameter
    : undefined
}

export function isAdapterCall(node: Node | undefined): boolean {
  const id = isCall(node) && node.callee.type === "Identifier" ? bindingOf(node.callee)?.id : undefined
  return id !== undefined && adapterOf(parentOf(id)) === id
}
