// The type arguments of a schema, whose order changed twice.
import { type Context, type Node, textOf } from "../../../src/kit/index.js"
import { isBefore } from "./release.js"

export const isNever = (node: Node | undefined): boolean => node?.type === "TSNeverKeyword"

/** `<I, A = I>` until 0.60, `<R, I, A = I>` in 0.61, and `<A, I = A, R = never>` since. `undefined` if nothing moves. */
export function inCurrentOrder(context: Context, written: ReadonlyArray<Node>): Array<Node> | undefined {
  const [first, second, third] = written
  if (!first || !second) return undefined
  const isSymmetric =
    textOf(first) === textOf(third ?? second) && (third !== undefined || /^(any|never)$/.test(textOf(first)))
  if (isSymmetric || !isBefore(context, "0.62")) return undefined
  if (!third && isBefore(context, "0.61")) return [second, first]
  if (isNever(first)) return third ? [third, second] : [second]
  return [third ?? second, second, first]
}
