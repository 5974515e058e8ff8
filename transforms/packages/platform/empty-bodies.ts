// v4's empty body has no `contentType` or `contentLength`, not even as `undefined`.
import {
  closest,
  code,
  contains,
  descendantsOf,
  keyOf,
  type Member,
  type Node,
  parentOf,
  type Part,
  quoted,
  rangeOf,
  textOf
} from "../../../src/kit/index.js"

/** The `if` or `?:` that asks whether `read` has a value. */
function conditionOn(read: Node): Node | undefined {
  const holder = parentOf(read) as Node
  const test =
    holder.type === "BinaryExpression" && /^!==? undefined$/.test(textOf(holder).slice(textOf(read).length + 1))
      ? holder
      : read
  const branching = parentOf(test) as Node
  return "test" in branching && branching.test === test ? branching : undefined
}

/** In a condition the test is joined on, so that the branch still knows the value. */
export function readIfPresent(member: Member): Part | undefined {
  const isPresent = code`${quoted(keyOf(member) ?? "")} in ${member.object}`
  if (conditionOn(member)) return code`${isPresent} && ${member}`
  const guards = (node: Node): boolean =>
    "consequent" in node &&
    "alternate" in node &&
    contains(rangeOf(node.consequent), rangeOf(member)) &&
    descendantsOf(node.test).some((read) => textOf(read) === textOf(member) && conditionOn(read) === node)
  return closest(member, guards) ? undefined : code`(${isPresent} ? ${member} : undefined)`
}
