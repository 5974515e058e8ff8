import { isCall, isMember, isNamed, keyOf, type Node, parentOf, unwrap } from "../../../src/kit/index.js"

/** The other side of a comparison with `literal`: in `===`, a `switch`, `expect(x).toBe(...)` or an assertion. */
export function comparedWith(literal: Node): Node | undefined {
  const holder = parentOf(literal)
  if (holder?.type === "BinaryExpression" && /^[!=]==?$/.test(holder.operator))
    return holder.left === literal ? holder.right : holder.left
  if (holder?.type === "SwitchCase") {
    const statement = parentOf(holder)
    return statement?.type === "SwitchStatement" ? statement.discriminant : undefined
  }
  if (!isCall(holder)) return undefined
  if (holder.arguments[1] === literal)
    return /equal/i.test(keyOf(holder.callee) ?? (holder.callee.type === "Identifier" ? holder.callee.name : ""))
      ? holder.arguments[0]
      : undefined
  let start: Node = holder.callee
  while (isMember(start)) start = start.object
  return isCall(start) && isNamed(start.callee, "expect") ? start.arguments[0] : undefined
}

/** The `x._tag` that a string literal is compared with. */
export function tagReadFor(literal: Node, key = /^_tag$/): Node | undefined {
  const other = comparedWith(literal)
  const read = other && unwrap(other)
  return isMember(read) && key.test(keyOf(read) ?? "") ? read : undefined
}
