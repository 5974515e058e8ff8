import { ts } from "ts-morph"

/** The variable that a schema expression is assigned to. A field of a larger schema has none. */
export function declaredName(node: ts.Node): string | undefined {
  const holder = ts.findAncestor(node, (each) => !ts.isCallExpression(each) && !ts.isPropertyAccessExpression(each))
  return holder && ts.isVariableDeclaration(holder) && ts.isIdentifier(holder.name) ? holder.name.text : undefined
}
