// Follows an expression back towards where its value was made, or towards the type written for it.
import type { Binding } from "../parse/declarations.js"
import {
  annotationOf,
  closest,
  isCall,
  isClass,
  isFunction,
  isMember,
  keyOf,
  literalOf,
  type Node,
  type NodeOf,
  ownerOf,
  parentOf,
  type Primitive,
  propertyOf,
  returnsOf,
  unwrap,
  valueOf
} from "../parse/nodes.js"
import { apiOf, calleeApiOf, isUnrelated, type Target, targetOf } from "./bindings.js"

export interface Origin {
  /** An expression, a class, a function or a type. */
  readonly node: Node
  /** A written type stands between: the compiler sees that type, not what `node` is. */
  readonly widenedTo?: Node | undefined
  /** The variable may be assigned again, so `node` is only one of its values. */
  readonly reassignable?: boolean
}

function declared(value: Node | null | undefined, type: Node | undefined, reassignable = false): Origin | undefined {
  const node = value ?? type
  return node && { node, widenedTo: value ? type : undefined, reassignable }
}

function originOfBinding({ declaration, id }: Binding): Origin | undefined {
  const holder = parentOf(id)
  if (holder?.type === "ObjectProperty") return destructuredFrom(holder)
  switch (declaration.type) {
    case "VariableDeclarator": {
      const statement = parentOf(declaration)
      const reassignable = statement?.type === "VariableDeclaration" && statement.kind !== "const"
      return declaration.id === id ? declared(declaration.init, annotationOf(id), reassignable) : undefined
    }
    case "AssignmentPattern": {
      const type = annotationOf(id)
      return declaration.left === id ? { node: type ?? declaration.right, reassignable: true } : undefined
    }
    case "Identifier":
    case "TSParameterProperty":
      return declared(undefined, annotationOf(id))
    case "TSTypeParameter":
      return declared(undefined, declaration.constraint ?? undefined)
    case "TSTypeAliasDeclaration":
      return { node: declaration.typeAnnotation }
    default:
      return /^(Class|Function|TS)/.test(declaration.type) ? { node: declaration } : undefined
  }
}

function destructuredFrom(property: Node): Origin | undefined {
  const pattern = parentOf(property)
  const declarator = pattern && parentOf(pattern)
  const source =
    (pattern && annotationOf(pattern)) ?? (declarator?.type === "VariableDeclarator" ? declarator.init : undefined)
  const key = keyOf(property)
  return source && key !== undefined ? memberOrigin(source, key) : undefined
}

const originOfTarget = (target: Target | undefined): Origin | undefined =>
  target?.kind === "binding"
    ? originOfBinding(target)
    : target?.kind === "expression"
      ? { node: target.node }
      : undefined

function declaredMember(members: ReadonlyArray<Node>, key: string, isStatic: boolean): Origin | undefined {
  const member = members.find(
    (entry) => keyOf(entry) === key && ("static" in entry && entry.static === true) === isStatic
  )
  if (!member) return undefined
  if (member.type === "ClassProperty") return declared(member.value, annotationOf(member))
  if (member.type === "ClassMethod" && member.kind === "get") return resultOf(member)
  return member.type === "TSPropertySignature" ? declared(undefined, annotationOf(member)) : { node: member }
}

function memberOrigin(owner: Node, key: string): Origin | undefined {
  const source = definitionOf(owner)
  switch (source.type) {
    case "ObjectExpression": {
      const property = propertyOf(source, key)
      if (property) return { node: valueOf(property) }
      const spreads = source.properties.filter((entry) => entry.type === "SpreadElement")
      return spreads.map((spread) => memberOrigin(spread.argument, key)).findLast(Boolean)
    }
    case "ThisExpression": {
      const method = closest(source, (node) => parentOf(node)?.type === "ClassBody")
      const owningClass = closest(source, isClass)
      return (
        owningClass &&
        declaredMember(owningClass.body.body, key, method !== undefined && "static" in method && method.static === true)
      )
    }
    case "NewExpression": {
      const constructed = definitionOf(source.callee)
      return isClass(constructed) ? declaredMember(constructed.body.body, key, false) : undefined
    }
    case "TSTypeLiteral":
      return declaredMember(source.members, key, false)
    case "TSInterfaceDeclaration":
      return declaredMember(source.body.body, key, false)
    default:
      return isClass(source)
        ? (declaredMember(source.body.body, key, true) ?? declaredMember(source.body.body, key, false))
        : undefined
  }
}

/** What calling `fn` gives, where one expression or a written type tells. */
export function resultOf(fn: Node): Origin | undefined {
  const isSignature = /^TS(FunctionType|MethodSignature|DeclareFunction)$/.test(fn.type)
  if (!isFunction(fn)) return isSignature ? declared(undefined, annotationOf(fn)) : undefined
  if (fn.async || fn.generator) return undefined
  const results = returnsOf(fn)
  return declared(results[0], annotationOf(fn), results.length > 1)
}

/** One step back. */
export function originOf(node: Node): Origin | undefined {
  if (node.type === "TSAsExpression") {
    const isConst =
      node.typeAnnotation.type === "TSTypeReference" &&
      "name" in node.typeAnnotation.typeName &&
      node.typeAnnotation.typeName.name === "const"
    return { node: node.expression, widenedTo: isConst ? undefined : node.typeAnnotation }
  }
  if (node.type === "ParenthesizedExpression" || unwrap(node) !== node)
    return "expression" in node && typeof node.expression === "object" ? { node: node.expression } : undefined
  if (node.type === "TSTypeReference") return originOfTarget(targetOf(node.typeName))
  if (node.type === "TSTypeQuery") return { node: node.exprName }
  if (node.type === "TSParenthesizedType") return { node: node.typeAnnotation }
  if (isCall(node)) return calleeApiOf(node) === undefined ? resultOf(definitionOf(node.callee)) : undefined
  const target = targetOf(node)
  if (target) return originOfTarget(target)
  const owner = ownerOf(node)
  const key = isMember(node) || node.type === "TSQualifiedName" ? keyOf(node) : undefined
  return owner && key !== undefined ? memberOrigin(owner, key) : undefined
}

const underway: Array<Node> = []

/** As far back as the source goes: `node` itself if it leads nowhere. */
export function definitionOf(node: Node): Node {
  if (underway.includes(node)) return node
  underway.push(node)
  try {
    const origin = originOf(node)
    return origin ? definitionOf(origin.node) : node
  } finally {
    underway.pop()
  }
}

/** Like `definitionOf`, but stops at a variable whose value is not certain. */
export function constantOf(node: Node, depth = 0): Node {
  const origin = depth < 50 ? originOf(node) : undefined
  return origin && !origin.reassignable ? constantOf(origin.node, depth + 1) : node
}

/** The library API that `node` names, directly or through constants. */
export const constantApiOf = (node: Node): string | undefined =>
  apiOf(node) ?? (isUnrelated(node) ? undefined : apiOf(constantOf(node)))

export const constantValueOf = (node: Node | undefined): Primitive | undefined => node && literalOf(constantOf(node))

/** The object literal that `node` is or names. */
export function objectOf(node: Node | undefined): NodeOf<"ObjectExpression"> | undefined {
  const definition = node && constantOf(node)
  return definition?.type === "ObjectExpression" ? definition : undefined
}

/** The items of an argument list or array, with spreads of known arrays opened. `undefined` if one is not known. */
export function itemsOf(list: ReadonlyArray<Node | null>): Array<Node> | undefined {
  const items: Array<Node> = []
  for (const item of list) {
    const spread = item?.type === "SpreadElement" ? constantOf(item.argument) : undefined
    const inner = spread?.type === "ArrayExpression" ? itemsOf(spread.elements) : spread || !item ? undefined : [item]
    if (!inner) return undefined
    items.push(...inner)
  }
  return items
}
