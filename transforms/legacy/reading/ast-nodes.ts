// Which expressions are a part of a schema's AST.
import {
  annotationOf,
  bindingOf,
  callOf,
  definitionOf,
  descendantsOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  literalOf,
  type Node,
  parentOf,
  typeOf,
  unwrap,
  usesOf
} from "../../../src/kit/index.js"
import { oldCalleeOf, oldNameOf } from "../old-api/names.js"

const MOST_STEPS = 20
/** The members that lead from a node of the AST to others, and the array methods that keep them. */
const INNER =
  /^(from|to|type|types|f|elements|rest|value|typeParameters|(property|index)Signatures|transformation|propertySignatureTransformations|find|filter|slice|at|\d+)$/

const namesAst = (type: Node | undefined): boolean =>
  type !== undefined && descendantsOf(type).some((node) => oldNameOf(node)?.startsWith("AST."))

/** The list or object that a callback's parameter, a loop's variable or a destructured name comes out of. */
function containerOf(id: Node): Node | undefined {
  const holder = parentOf(id)
  const outer = holder && parentOf(holder)
  if (isFunction(holder)) return isCall(outer) && isMember(outer.callee) ? outer.callee.object : undefined
  if (holder?.type === "ArrayPattern") return holder
  if (holder?.type === "ObjectProperty") return INNER.test(keyOf(holder) ?? "") ? outer : undefined
  const loop = outer && parentOf(outer)
  return holder?.type === "VariableDeclarator"
    ? (holder.init ?? (loop?.type === "ForOfStatement" ? loop.right : undefined))
    : undefined
}

function showsAst(start: Node, steps: number): boolean {
  if (steps === 0) return false
  if (start.type === "TSAsExpression" && namesAst(start.typeAnnotation)) return true
  const node = unwrap(start)
  if (isMember(node))
    return keyOf(node) === "ast" || (INNER.test(keyOf(node) ?? "0") && showsAst(node.object, steps - 1))
  if (isCall(node))
    return oldCalleeOf(node).startsWith("AST.") || namesAst(definitionOf(node)) || showsAst(node.callee, steps - 1)
  const id = node.type.endsWith("Pattern") ? node : bindingOf(node)?.id
  if (!id) return false
  if (annotationOf(id)) return namesAst(annotationOf(id))
  const holder = parentOf(id)
  if (holder?.type === "ObjectProperty" && keyOf(holder) === "ast") return true
  const container = containerOf(id)
  return container !== undefined && showsAst(container, steps - 1)
}

/** `node` may be a destructuring pattern too. */
export const isAstPart = (node: Node): boolean =>
  showsAst(node, MOST_STEPS) ||
  /\/(@effect\/)?schema[^/]*\/.*\bAST\.d\.ts$/.test(typeOf(node)?.members()[0]?.named()?.file ?? "")

/** The `x._tag` that a string is compared with, by `===` or as a `case`. */
export function tagComparedWith(literal: Node): Node | undefined {
  const holder = parentOf(literal)
  const outer = holder && parentOf(holder)
  const other =
    holder?.type === "BinaryExpression" ? [holder.left, holder.right].find((side) => side !== literal) : undefined
  const tested = holder?.type === "SwitchCase" && outer?.type === "SwitchStatement" ? outer.discriminant : other
  const tag = tested && unwrap(tested)
  return isMember(tag) && keyOf(tag) === "_tag" ? tag.object : undefined
}

/** Whether the code takes a variable for this kind of node anywhere: by its type, its tag or a guard. */
export function isTakenFor(kind: string, node: Node): boolean {
  const id = bindingOf(unwrap(node))?.id
  const written = id && annotationOf(id)
  if (written && descendantsOf(written).some((each) => oldNameOf(each) === `AST.${kind}`)) return true
  return (id ? usesOf(id) : []).some((use) => {
    const holder = parentOf(use)
    if (oldCalleeOf(holder) === `AST.is${kind}`) return true
    const test = isMember(holder) && keyOf(holder) === "_tag" && !callOf(holder) ? parentOf(holder) : undefined
    const tags =
      test?.type === "SwitchStatement"
        ? test.cases.map((each) => each.test)
        : test?.type === "BinaryExpression"
          ? [test.left, test.right]
          : []
    return tags.some((tag) => literalOf(tag ?? undefined) === kind)
  })
}
