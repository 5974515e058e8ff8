import {
  callOf,
  isCall,
  isMember,
  isNamed,
  keyOf,
  type Node,
  outermost,
  parentOf,
  targetOf,
  unwrap,
  usesOf
} from "../../../src/kit/index.js"

/** `x` of `list.includes(x)` or `new Set(list).has(x)`, directly or through a name. */
function lookedUpIn(list: Node): Node | undefined {
  const holder = parentOf(outermost(list))
  if (holder?.type === "NewExpression") return lookedUpIn(holder)
  if (holder?.type === "VariableDeclarator")
    return holder.id === list ? undefined : usesOf(holder.id).map(lookedUpIn).find(Boolean)
  return isMember(holder) && /^(includes|has)$/.test(keyOf(holder) ?? "") ? callOf(holder)?.arguments[0] : undefined
}

/** The other side of a comparison with `literal`: in `===`, a `switch`, `expect(x).toBe(...)` or an assertion. */
export function comparedWith(literal: Node): Node | undefined {
  const holder = parentOf(literal)
  if (holder?.type === "BinaryExpression" && /^[!=]==?$/.test(holder.operator))
    return holder.left === literal ? holder.right : holder.left
  if (holder?.type === "SwitchCase") {
    const statement = parentOf(holder)
    return statement?.type === "SwitchStatement" ? statement.discriminant : undefined
  }
  if (holder?.type === "ArrayExpression") return lookedUpIn(holder)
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

/** The value whose tag a string literal is compared with. For a destructured tag, its pattern if nothing fills that. */
export function tagOwnerFor(literal: Node, key = /^_tag$/): Node | undefined {
  const other = comparedWith(literal)
  const target = other?.type === "Identifier" ? targetOf(other) : undefined
  const holder = target?.kind === "binding" ? parentOf(target.id) : undefined
  if (holder?.type === "ObjectProperty") return key.test(keyOf(holder) ?? "") ? destructured(holder) : undefined
  const read = holder?.type === "VariableDeclarator" && holder.init ? unwrap(holder.init) : tagReadFor(literal, key)
  return isMember(read) && key.test(keyOf(read) ?? "") ? read.object : undefined
}

/** What a property of a pattern is taken from: the value, or else the pattern itself. */
export function destructured(property: Node): Node {
  const pattern = parentOf(property) as Node
  const holder = parentOf(pattern)
  return (holder?.type === "VariableDeclarator" && holder.id === pattern && holder.init) || pattern
}
