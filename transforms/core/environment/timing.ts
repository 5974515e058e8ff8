// Whether an argument still means the same once it has moved into a callback.
import {
  bindingOf,
  closest,
  descendantsOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Node,
  parentOf,
  rangeOf,
  referencesTo,
  textOf
} from "../../../src/kit/index.js"

/** What is evaluated together with `node`. */
const partsOf = (node: Node): Array<Node> =>
  isFunction(node) ? [] : descendantsOf(node, (inner) => !isFunction(inner))

/** Whether `node` holds a `yield` or `await`. */
export const suspends = (node: Node): boolean =>
  partsOf(node).some(({ type }) => /^(Yield|Await)Expression$/.test(type))

function isReassigned(node: Node): boolean {
  const binding = node.type === "Identifier" ? bindingOf(node) : undefined
  return (binding ? referencesTo(binding) : []).some((reference) => {
    const holder = parentOf(reference)
    return holder?.type === "UpdateExpression" || (holder?.type === "AssignmentExpression" && holder.left === reference)
  })
}

function testOf(node: Node): Node | null | undefined {
  if ("test" in node) return node.test
  return node.type === "SwitchStatement" ? node.discriminant : node.type === "LogicalExpression" ? node.left : undefined
}

/** The compiler forgets inside a callback what a test has shown of a property. */
function mayBeNarrowed(node: Node): boolean {
  const fn = isMember(node) ? closest(node, isFunction) : undefined
  const tests = fn ? descendantsOf(fn).flatMap((each) => testOf(each) ?? []) : []
  return tests.some((test) => rangeOf(test).end <= rangeOf(node).start && textOf(test).includes(textOf(node)))
}

/** Inside a callback it would not compile, or would read a later value. */
export const mustStay = (node: Node): boolean =>
  suspends(node) || partsOf(node).some((part) => isReassigned(part) || mayBeNarrowed(part))

const IS_PURE = /^(to[A-Z]\w*|trim\w*|none|empty|join|keys|values|entries)$/

/** `Date.now()`, `next()`, `count++`: each evaluation may give another value. */
export const isVolatile = (node: Node): boolean =>
  partsOf(node).some(
    (part) =>
      /^(Update|Assignment)Expression$/.test(part.type) ||
      ((isCall(part) || part.type === "NewExpression") &&
        part.arguments.length === 0 &&
        !IS_PURE.test(keyOf(part.callee) ?? ""))
  )
