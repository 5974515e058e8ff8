// The names that a statement or a pattern declares.
import type { Node } from "./nodes.js"

export type Meaning = "value" | "type" | "namespace"

export interface Binding {
  readonly kind: "binding"
  readonly name: string
  /** The identifier that declares it. */
  readonly id: Node
  /** The import specifier, declarator, class, function, parameter, type or namespace. */
  readonly declaration: Node
  readonly meanings: ReadonlyArray<Meaning>
}

const ANY: ReadonlyArray<Meaning> = ["value", "type", "namespace"]
export const VALUE: ReadonlyArray<Meaning> = ["value"]
export const TYPE: ReadonlyArray<Meaning> = ["type"]
const meaningsOf: Partial<Record<Node["type"], ReadonlyArray<Meaning>>> = {
  FunctionDeclaration: VALUE,
  TSDeclareFunction: VALUE,
  ClassDeclaration: ["value", "type"],
  TSInterfaceDeclaration: TYPE,
  TSTypeAliasDeclaration: TYPE,
  TSEnumDeclaration: ANY,
  TSModuleDeclaration: ["value", "namespace"],
  TSImportEqualsDeclaration: ANY
}

export function bind(
  pattern: Node | null | undefined,
  declaration: Node,
  meanings: ReadonlyArray<Meaning>,
  into: Array<Binding>
): void {
  switch (pattern?.type) {
    case "Identifier":
    case "TSTypeParameter":
      into.push({ kind: "binding", name: pattern.name, id: pattern, declaration, meanings })
      break
    case "ObjectPattern":
      for (const entry of pattern.properties)
        bind(entry.type === "ObjectProperty" ? entry.value : entry, declaration, meanings, into)
      break
    case "ArrayPattern":
      for (const element of pattern.elements) bind(element, declaration, meanings, into)
      break
    case "AssignmentPattern":
      return bind(pattern.left, declaration, meanings, into)
    case "RestElement":
      return bind(pattern.argument, declaration, meanings, into)
    case "TSParameterProperty":
      return bind(pattern.parameter, declaration, meanings, into)
  }
}

export function declare(statement: Node | null | undefined, into: Array<Binding>): void {
  if (!statement) return
  switch (statement.type) {
    case "ImportDeclaration":
      for (const specifier of statement.specifiers) bind(specifier.local, specifier, ANY, into)
      break
    case "VariableDeclaration":
      for (const declarator of statement.declarations) bind(declarator.id, declarator, VALUE, into)
      break
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return declare(statement.declaration, into)
    default: {
      const meanings = meaningsOf[statement.type]
      if (meanings && "id" in statement) bind(statement.id, statement, meanings, into)
    }
  }
}

export function declaredBy(statement: Node | null | undefined): Array<Binding> {
  const bindings: Array<Binding> = []
  declare(statement, bindings)
  return bindings
}
