// Objects of annotations that are not written straight into a call of the library.
import {
  annotationOf,
  apiOf,
  bindingOf,
  definitionOf,
  isCall,
  isFunction,
  isNamed,
  type Node,
  parentOf,
  unwrap
} from "../../../src/kit/index.js"

/** The values that `a ? b : c`, `a && b` or `a ?? b` can give, blanks aside. */
export function alternativesOf(bag: Node): Array<Node> {
  const node = unwrap(bag)
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(alternativesOf)
  if (node.type === "LogicalExpression")
    return (node.operator === "&&" ? [node.right] : [node.left, node.right]).flatMap(alternativesOf)
  return isNamed(node, "undefined") ? [] : [node]
}

export const isChoice = (bag: Node): boolean => /^(Conditional|Logical)Expression$/.test(unwrap(bag).type)

/** Whether a variable or parameter has one of the library's types of annotations. */
export function hasAnnotationsType(declared: Node | undefined): boolean {
  const type = declared && annotationOf(declared.type === "AssignmentPattern" ? declared.left : declared)
  return type?.type === "TSTypeReference" && (apiOf(type.typeName) ?? "").startsWith("Schema.Annotations.")
}

/** Such annotations are converted where they are written, since their type becomes v4's. */
export const isDeclaredAsAnnotations = (bag: Node): boolean =>
  bag.type === "Identifier" && hasAnnotationsType(bindingOf(bag)?.id)

/** Whether a value goes into such a variable, or such a parameter of one of the project's functions. */
export function isGivenAsAnnotations(value: Node): boolean {
  const holder = parentOf(value)
  if (holder?.type === "VariableDeclarator") return holder.init === value && hasAnnotationsType(holder.id)
  const fn = isCall(holder) && holder.callee !== value ? definitionOf(holder.callee) : undefined
  return isCall(holder) && isFunction(fn) && hasAnnotationsType(fn.params[holder.arguments.indexOf(value as never)])
}
