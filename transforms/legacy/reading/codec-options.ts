// The object that holds a transformation's two callbacks.
import { code, isNamed, type Node, object, type Part, standingFor } from "../../../src/kit/index.js"

/** `{ decode, encode }`. `adapt` gives what a callback becomes. */
export function codecOptions(
  [decode, encode]: readonly [Node, Node],
  adapt: (callback: Node) => Part,
  settings: ReadonlyArray<Part> = []
): Part {
  const entry = (key: string, callback: Node): Part => {
    const value = adapt(callback)
    return standingFor(callback, value === callback && isNamed(callback, key) ? callback : code`${key}: ${value}`)
  }
  const isLong = [decode, encode].some(({ type }) => type.endsWith("FunctionExpression"))
  return object([...settings, entry("decode", decode), entry("encode", encode)], isLong)
}
