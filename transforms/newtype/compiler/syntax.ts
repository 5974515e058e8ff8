// Getting about in the compiler's tree, and from there to the engine's.
import path from "node:path"
import { ts } from "ts-morph"
import { type Node, nodeAround as syntaxNodeAround, type Range } from "../../../src/parse/nodes.js"
import type { Module } from "../../../src/resolve/module.js"
import { type Hole, hole } from "../../../src/apply/code.js"

export const spanOf = (node: ts.Node): Range => ({ start: node.getStart(), end: node.end })
export const fileOf = (node: ts.Node): string => path.resolve(node.getSourceFile().fileName)
export const holeOf = (node: ts.Node): Hole => hole(spanOf(node))

/** Outermost first. */
export function nodesIn(root: ts.Node): Array<ts.Node> {
  const found: Array<ts.Node> = []
  const visit = (node: ts.Node): void => {
    found.push(node)
    ts.forEachChild(node, visit)
  }
  visit(root)
  return found
}

/** The innermost node that holds all of `range`. */
export function nodeAround(root: ts.Node, range: Range): ts.Node {
  const child = ts.forEachChild(root, (each) => (each.pos <= range.start && range.end <= each.end ? each : undefined))
  return child ? nodeAround(child, range) : root
}

/** The innermost of the engine's nodes that holds all of `range`. */
export const engineNodeAround = ({ program }: Module, range: Range): Node => syntaxNodeAround(program, range)

export const withoutParentheses = (node: ts.Node): ts.Node =>
  ts.isParenthesizedExpression(node) || ts.isParenthesizedTypeNode(node)
    ? withoutParentheses(ts.isParenthesizedTypeNode(node) ? node.type : node.expression)
    : node

const isOperator = (node: ts.Node, kind: ts.SyntaxKind): boolean =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === kind

/** An expression as a call's argument, which needs no parentheses of its own. */
export function asArgument(node: ts.Node): Hole {
  const inner = withoutParentheses(node)
  return holeOf(isOperator(inner, ts.SyntaxKind.CommaToken) ? node : inner)
}

export function resolvedSymbolAt(checker: ts.TypeChecker, name: ts.Node): ts.Symbol | undefined {
  const symbol = checker.getSymbolAtLocation(name)
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
}

/** The package and the name of an export, as in `valibot brand`, however it was imported. */
export function libraryNameOf(checker: ts.TypeChecker, name: ts.Node): string {
  const symbol = resolvedSymbolAt(checker, name)
  const file = symbol?.declarations?.[0]?.getSourceFile().fileName ?? ""
  return `${/.*\/node_modules\/(valibot|ts-brand|type-fest)\b/.exec(file)?.[1]} ${symbol?.name}`
}

/** The nearest declaration around `node` that has a plain name. */
export function declarationAround(node: ts.Node): (ts.Node & { readonly name: ts.Identifier }) | undefined {
  return ts.findAncestor(
    node,
    (each): each is ts.Node & { readonly name: ts.Identifier } =>
      (ts.isTypeAliasDeclaration(each) ||
        ts.isInterfaceDeclaration(each) ||
        ts.isVariableDeclaration(each) ||
        ts.isFunctionDeclaration(each) ||
        ts.isClassDeclaration(each)) &&
      each.name !== undefined &&
      ts.isIdentifier(each.name)
  )
}

export const hasModifier = (node: ts.Node, kind: ts.SyntaxKind): boolean =>
  ts.canHaveModifiers(node) && (ts.getModifiers(node) ?? []).some((modifier) => modifier.kind === kind)

/** Whether no other file can tell that `node` has changed, because a written type stands between. */
export const isSealed = (node: ts.Node): boolean =>
  ts.findAncestor(node, (each) => {
    const parent: (ts.Node & { type?: ts.Node; body?: ts.Node; initializer?: ts.Node }) | undefined = each.parent
    return parent?.type !== undefined && (parent.body === each || parent.initializer === each)
  }) !== undefined

export const mentionsOf = ({ name }: ts.TypeParameterDeclaration, within: ts.Node): Array<ts.TypeReferenceNode> =>
  nodesIn(within)
    .filter(ts.isTypeReferenceNode)
    .filter(({ typeName }) => ts.isIdentifier(typeName) && typeName.text === name.text)
