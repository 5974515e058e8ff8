// Name lookup. TypeScript keeps values, types and namespaces apart, which scope libraries for Babel do not,
// and a scope's names are only collected when something is looked up in it.
import { bind, type Binding, declare, type Meaning, TYPE, VALUE } from "../parse/declarations.js"
import { descendantsOf, isFunction, type Node, parentOf, perNode } from "../parse/nodes.js"
import { groupBy } from "../support/group.js"
import { moduleOf } from "./module.js"

const hoistedIn = (body: Node): Array<Node> =>
  descendantsOf(body, (node) => !isFunction(node) && !node.type.endsWith("Expression")).filter(
    (node) => node.type === "VariableDeclaration" && node.kind === "var"
  )

function statementsIn(scope: Node): ReadonlyArray<Node | null | undefined> {
  switch (scope.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock": {
      const hoists = (scope.type === "Program" || isFunction(parentOf(scope))) && moduleOf(scope).hasVar
      return hoists ? [...scope.body, ...hoistedIn(scope)] : scope.body
    }
    case "SwitchStatement":
      return scope.cases.flatMap((branch) => branch.consequent)
    case "ForStatement":
      return [scope.init]
    case "ForInStatement":
    case "ForOfStatement":
      return [scope.left]
    default:
      return []
  }
}

function typeParametersOf(scope: Node): ReadonlyArray<Node> {
  if (scope.type === "TSMappedType") return [scope.typeParameter]
  if (scope.type === "TSConditionalType")
    return descendantsOf(scope.extendsType).filter(({ type }) => type === "TSTypeParameter")
  const generics = "typeParameters" in scope ? scope.typeParameters : undefined
  return generics?.type === "TSTypeParameterDeclaration" ? generics.params : []
}

function bindingsOf(scope: Node): Array<Binding> {
  const bindings: Array<Binding> = []
  for (const statement of statementsIn(scope)) declare(statement, bindings)
  for (const parameter of "params" in scope ? scope.params : "parameters" in scope ? scope.parameters : [])
    bind(parameter, parameter, VALUE, bindings)
  for (const parameter of typeParametersOf(scope)) bind(parameter, parameter, TYPE, bindings)
  if (scope.type === "CatchClause") bind(scope.param, scope, VALUE, bindings)
  if (scope.type === "FunctionExpression" || scope.type === "ClassExpression") bind(scope.id, scope, VALUE, bindings)
  return bindings
}

const SCOPES = new Set(
  `Program BlockStatement StaticBlock TSModuleBlock SwitchStatement ForStatement ForInStatement ForOfStatement CatchClause
  ArrowFunctionExpression FunctionDeclaration FunctionExpression ObjectMethod ClassMethod ClassPrivateMethod
  ClassDeclaration ClassExpression TSInterfaceDeclaration TSTypeAliasDeclaration TSMappedType TSConditionalType
  TSDeclareFunction TSDeclareMethod TSFunctionType TSConstructorType TSMethodSignature TSCallSignatureDeclaration
  TSConstructSignatureDeclaration TSIndexSignature`.split(/\s+/)
)

interface Scope {
  readonly bindings: ReadonlyArray<Binding>
  /** Only in a large scope. Most have a name or two, and a map would be several times their size. */
  readonly byName: ReadonlyMap<string, ReadonlyArray<Binding>> | undefined
  readonly outer: Scope | undefined
}

const MOST_UNINDEXED = 8

const ownScopeOf = perNode((node): Scope => {
  const bindings = bindingsOf(node).slice()
  const byName = bindings.length > MOST_UNINDEXED ? groupBy(bindings, ({ name }) => name) : undefined
  return { bindings, byName, outer: scopeAround(parentOf(node)) }
})

function scopeAround(from: Node | undefined): Scope | undefined {
  let node = from
  while (node && !SCOPES.has(node.type)) node = parentOf(node)
  return node && ownScopeOf(node)
}

function bindingIn({ bindings, byName }: Scope, name: string, meaning: Meaning): Binding | undefined {
  const candidates = byName ? byName.get(name) : bindings
  if (candidates)
    for (const binding of candidates) if (binding.name === name && binding.meanings.includes(meaning)) return binding
  return undefined
}

export const declaredIn = (scope: Node, name: string, meaning: Meaning): Binding | undefined =>
  bindingIn(ownScopeOf(scope) as Scope, name, meaning)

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
  switch (parent.type) {
    case "MemberExpression":
    case "OptionalMemberExpression":
      return parent.object === identifier || parent.computed
    case "CallExpression":
    case "TSTypeReference":
      return true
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
      if ("key" in parent && parent.key === identifier) return "computed" in parent && parent.computed === true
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
