// Name lookup. TypeScript keeps values, types and namespaces apart, which scope libraries for Babel do not,
// and a scope's names are only collected when something is looked up in it.
import { groupBy } from "../group.js"
import { descendantsOf, isFunction, isMember, type Node, parentOf, perNode } from "../parse/nodes.js"
import { moduleOf } from "./module.js"

export type Meaning = "value" | "type" | "namespace"

export interface Binding {
  readonly name: string
  /** The identifier that declares it. */
  readonly id: Node
  /** The import specifier, declarator, class, function, parameter, type or namespace. */
  readonly declaration: Node
  readonly meanings: ReadonlyArray<Meaning>
}

const ANY: ReadonlyArray<Meaning> = ["value", "type", "namespace"]
const meaningsOf: Partial<Record<Node["type"], ReadonlyArray<Meaning>>> = {
  FunctionDeclaration: ["value"],
  TSDeclareFunction: ["value"],
  ClassDeclaration: ["value", "type"],
  TSInterfaceDeclaration: ["type"],
  TSTypeAliasDeclaration: ["type"],
  TSEnumDeclaration: ANY,
  TSModuleDeclaration: ["value", "namespace"],
  TSImportEqualsDeclaration: ANY
}

function namesIn(pattern: Node | null): Array<Node> {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern]
    case "ObjectPattern":
      return pattern.properties.flatMap((entry) => namesIn(entry.type === "ObjectProperty" ? entry.value : entry))
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn)
    case "AssignmentPattern":
      return namesIn(pattern.left)
    case "RestElement":
      return namesIn(pattern.argument)
    case "TSParameterProperty":
      return namesIn(pattern.parameter)
    default:
      return []
  }
}

const bind = (pattern: Node | null, declaration: Node, meanings: ReadonlyArray<Meaning>): Array<Binding> =>
  namesIn(pattern).map((id) => ({ name: id.type === "Identifier" ? id.name : "", id, declaration, meanings }))

export function declaredBy(statement: Node | null | undefined): Array<Binding> {
  if (!statement) return []
  switch (statement.type) {
    case "ImportDeclaration":
      return statement.specifiers.flatMap((specifier) => bind(specifier.local, specifier, ANY))
    case "VariableDeclaration":
      return statement.declarations.flatMap((declarator) => bind(declarator.id, declarator, ["value"]))
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return declaredBy(statement.declaration)
    default: {
      const meanings = meaningsOf[statement.type]
      return meanings && "id" in statement ? bind(statement.id ?? null, statement, meanings) : []
    }
  }
}

const typeParameter = (node: Node): Array<Binding> =>
  node.type === "TSTypeParameter" ? [{ name: node.name, id: node, declaration: node, meanings: ["type"] }] : []

const hoistedIn = (body: Node): Array<Binding> =>
  descendantsOf(body, (node) => !isFunction(node) && !node.type.endsWith("Expression")).flatMap((node) =>
    node.type === "VariableDeclaration" && node.kind === "var" ? declaredBy(node) : []
  )

function bindingsOf(scope: Node): Array<Binding> {
  switch (scope.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock": {
      const hoists = (scope.type === "Program" || isFunction(parentOf(scope))) && moduleOf(scope).hasVar
      return [...scope.body.flatMap(declaredBy), ...(hoists ? hoistedIn(scope) : [])]
    }
    case "SwitchStatement":
      return scope.cases.flatMap((branch) => branch.consequent.flatMap(declaredBy))
    case "ForStatement":
      return declaredBy(scope.init)
    case "ForInStatement":
    case "ForOfStatement":
      return declaredBy(scope.left)
    case "CatchClause":
      return bind(scope.param ?? null, scope, ["value"])
    case "TSMappedType":
      return typeParameter(scope.typeParameter)
    case "TSConditionalType":
      return descendantsOf(scope.extendsType).flatMap(typeParameter)
  }
  const generics = "typeParameters" in scope ? scope.typeParameters : undefined
  const ownName = scope.type === "FunctionExpression" || scope.type === "ClassExpression" ? scope.id : undefined
  const parameters: ReadonlyArray<Node> =
    "params" in scope ? scope.params : "parameters" in scope ? scope.parameters : []
  return [
    ...parameters.flatMap((parameter) => bind(parameter, parameter, ["value"])),
    ...(generics?.type === "TSTypeParameterDeclaration" ? generics.params.flatMap(typeParameter) : []),
    ...(ownName ? bind(ownName, scope, ["value"]) : [])
  ]
}

const SCOPES = new Set(
  `Program BlockStatement StaticBlock TSModuleBlock SwitchStatement ForStatement ForInStatement ForOfStatement CatchClause
  ArrowFunctionExpression FunctionDeclaration FunctionExpression ObjectMethod ClassMethod ClassPrivateMethod
  ClassDeclaration ClassExpression TSInterfaceDeclaration TSTypeAliasDeclaration TSMappedType TSConditionalType
  TSDeclareFunction TSDeclareMethod TSFunctionType TSConstructorType TSMethodSignature TSCallSignatureDeclaration
  TSConstructSignatureDeclaration TSIndexSignature`.split(/\s+/)
)

interface Scope {
  readonly names: ReadonlyMap<string, ReadonlyArray<Binding>>
  readonly outer: Scope | undefined
}

const ownScopeOf = perNode((node): Scope => ({
  names: groupBy(bindingsOf(node), ({ name }) => name),
  outer: scopeAround(parentOf(node))
}))

function scopeAround(from: Node | undefined): Scope | undefined {
  let node = from
  while (node && !SCOPES.has(node.type)) node = parentOf(node)
  return node && ownScopeOf(node)
}

const bindingIn = (scope: Scope | undefined, name: string, meaning: Meaning): Binding | undefined =>
  scope?.names.get(name)?.find((binding) => binding.meanings.includes(meaning))

export const declaredIn = (scope: Node, name: string, meaning: Meaning): Binding | undefined =>
  bindingIn(ownScopeOf(scope), name, meaning)

/** What `name` means at the place of `from`. */
export function lookUp(name: string, from: Node, meaning: Meaning): Binding | undefined {
  for (let scope = scopeAround(from); scope; scope = scope.outer) {
    const binding = bindingIn(scope, name, meaning)
    if (binding) return binding
  }
  return undefined
}

/** Whether a name, plain or qualified, stands for a value, a type or a namespace of types. */
export function meaningOf(name: Node): Meaning {
  let whole = name
  while (parentOf(whole)?.type === "TSQualifiedName") whole = parentOf(whole) ?? whole
  switch (parentOf(whole)?.type) {
    case "TSTypeReference":
    case "TSExpressionWithTypeArguments":
    case "TSImportType":
      return whole === name ? "type" : "namespace"
    default:
      return "value"
  }
}

/** False for property names and labels, which name no binding. */
export function isVariable(identifier: Node): boolean {
  const parent = parentOf(identifier)
  if (!parent) return false
  if (isMember(parent)) return parent.object === identifier || parent.computed
  if ("key" in parent && parent.key === identifier) return "computed" in parent && parent.computed === true
  switch (parent.type) {
    case "TSQualifiedName":
      return parent.left === identifier && parentOf(parent)?.type !== "TSImportType"
    case "JSXMemberExpression":
      return parent.object === identifier
    case "ImportSpecifier":
      return parent.local === identifier
    case "ExportSpecifier": {
      const statement = parentOf(parent)
      return parent.local === identifier && statement?.type === "ExportNamedDeclaration" && !statement.source
    }
    case "TSImportType":
    case "JSXAttribute":
    case "ExportNamespaceSpecifier":
      return false
    default:
      return !("label" in parent && parent.label === identifier)
  }
}

export const bindingOf = perNode((identifier): Binding | undefined => {
  if ((identifier.type !== "Identifier" && identifier.type !== "JSXIdentifier") || !isVariable(identifier))
    return undefined
  const found = lookUp(identifier.name, identifier, meaningOf(identifier))
  return (
    found ??
    (parentOf(identifier)?.type === "ExportSpecifier" ? lookUp(identifier.name, identifier, "type") : undefined)
  )
})

export const referencesTo = (binding: Binding): Array<Node> =>
  (moduleOf(binding.id).identifiers.get(binding.name) ?? []).filter(
    (identifier) => identifier !== binding.id && bindingOf(identifier)?.id === binding.id
  )

/** The uses of the variable or parameter that `id` declares. */
export function usesOf(id: Node | undefined): Array<Node> {
  const binding = id && bindingOf(id)
  return binding ? referencesTo(binding) : []
}
