// Where a name leads, through imports, aliases, destructuring and barrels.
import { splitSpecifier } from "../discover/paths.js"
import { type Binding, declaredBy, type Meaning } from "../parse/declarations.js"
import { isNamed, keyOf, literalOf, type Node, ownerOf, parentOf, perNode, unwrap } from "../parse/nodes.js"
import { type External, external, externalNamed } from "./external.js"
import { HELPER_MODULE, isHelperModule, packagesOf } from "./library.js"
import { type Module, moduleOf, type Modules, perModule } from "./module.js"
import { bindingOf, declaredIn, meaningOf } from "./scope.js"

export type Target =
  | External
  | { readonly kind: "module"; readonly module: Module }
  | Binding
  | { readonly kind: "expression"; readonly node: Node }

/** In a file that cannot reach the library. It is parsed only if someone needs to know more than that. */
interface Unexplored {
  readonly kind: "unexplored"
  readonly explore: () => Lead | undefined
}

export type Lead = Target | Unexplored

const explored = (lead: Lead | undefined): Target | undefined =>
  lead?.kind === "unexplored" ? explored(lead.explore()) : lead

function moduleAt(file: string, graph: Modules): Target | undefined {
  const module = graph.consult(file)
  return module && { kind: "module", module }
}

export function importedModule(specifier: string, importer: Module): Lead | undefined {
  const { graph, library } = importer
  if (isHelperModule(specifier)) return externalNamed(library, HELPER_MODULE)
  if (graph.host.schemaModules.includes(specifier)) return externalNamed(library, library.mainModule)
  const { name, subpath } = splitSpecifier(specifier)
  const isLibrary = packagesOf(library).includes(name)
  const file = isLibrary ? undefined : graph.host.locate(specifier, importer.file)
  if (file !== undefined && graph.host.passedOver?.has(file))
    return { kind: "unexplored", explore: () => moduleAt(file, graph) }
  const module = file === undefined ? undefined : moduleAt(file, graph)
  if (module) return module
  if (/^[.#]/.test(specifier)) return undefined
  const steps = subpath.split("/").filter((step) => step !== "" && step !== "index")
  // A barrel within the library, such as `library/http`, counts as a package. Modules are capitalised.
  const barrel = name === library.name ? steps.filter((step) => /^[a-z]/.test(step)) : []
  const whole = external(library, [name, ...barrel].join("/"), steps.slice(barrel.length))
  const schemaExport = graph.host.schemaModules
    .find((id) => id.startsWith(`${specifier}#`))
    ?.slice(specifier.length + 1)
  if (schemaExport === undefined) return whole
  return {
    ...whole,
    member: (member) => (member === schemaExport ? externalNamed(library, library.mainModule) : whole.member(member))
  }
}

/** The module that an import or export statement names. */
const sourceOf = perNode((statement) =>
  "source" in statement && statement.source?.type === "StringLiteral"
    ? importedModule(statement.source.value, moduleOf(statement))
    : undefined
)

const importedName = (specifier: string, name: string, importer: Module, meaning: Meaning): Lead | undefined =>
  memberOf(importedModule(specifier, importer), name, meaning)

export function memberOf(owner: Lead | undefined, name: string, meaning: Meaning): Lead | undefined {
  if (owner?.kind === "module") return exportOf(owner.module, name, meaning)
  if (owner?.kind === "external") return owner.member(name)
  if (owner?.kind === "unexplored")
    return { kind: "unexplored", explore: () => memberOf(explored(owner), name, meaning) }
  const declaration = owner?.kind === "binding" ? owner.declaration : undefined
  const inner =
    declaration?.type === "TSModuleDeclaration" && declaration.body
      ? declaredIn(declaration.body, name, meaning)
      : undefined
  return inner && targetOfBinding(inner, meaning)
}

const exportedName = (node: Node): string => (node.type === "Identifier" ? node.name : String(literalOf(node)))

// Barrels may import each other in a circle.
let underway = 0
const knownExports = perModule(() => ({
  value: new Map<string, Lead | undefined>(),
  type: new Map<string, Lead | undefined>(),
  namespace: new Map<string, Lead | undefined>()
}))

function exportOf(module: Module, name: string, meaning: Meaning): Lead | undefined {
  const known = knownExports(module)[meaning]
  if (known.has(name)) return known.get(name)
  known.set(name, undefined)
  underway++
  let target: Lead | undefined
  try {
    return (target = ownExport(module, name, meaning) ?? starExport(module, name, meaning))
  } finally {
    // Inside a circle, "not found" may only mean "not that way round".
    if (--underway === 0 || target) known.set(name, target)
    else known.delete(name)
  }
}

/** The statements and specifiers that export each name. */
const exportersIn = perModule((module): Map<string, Array<Node>> => {
  const index = new Map<string, Array<Node>>()
  const add = (name: string, node: Node): unknown => index.set(name, [...(index.get(name) ?? []), node])
  for (const statement of module.program.body) {
    if (statement.type === "ExportDefaultDeclaration") add("default", statement)
    if (statement.type === "ExportNamedDeclaration") {
      for (const { name } of declaredBy(statement)) add(name, statement)
      for (const specifier of statement.specifiers) add(exportedName(specifier.exported), specifier)
    }
    for (const [name, value] of commonJsExports(statement)) add(name, value)
  }
  return index
})

function commonJsExports(statement: Node): Array<[name: string, value: Node]> {
  const assignment = statement.type === "ExpressionStatement" ? statement.expression : undefined
  if (assignment?.type !== "AssignmentExpression") return []
  const { left, right } = assignment
  const isExports = (node: Node | undefined): boolean =>
    isNamed(node, "exports") || (node !== undefined && keyOf(node) === "exports" && isNamed(ownerOf(node), "module"))
  if (isExports(ownerOf(left))) return [[keyOf(left) ?? "", right]]
  if (!isExports(left) || right.type !== "ObjectExpression") return []
  return right.properties.flatMap((entry) =>
    entry.type === "ObjectProperty" ? [[keyOf(entry) ?? "", entry.value]] : []
  )
}

function ownExport(module: Module, name: string, meaning: Meaning): Lead | undefined {
  const local = (localName: string): Lead | undefined => {
    const binding = declaredIn(module.program, localName, meaning)
    return binding && targetOfBinding(binding, meaning)
  }
  const value = (node: Node): Lead => aliased(node) ?? { kind: "expression", node }
  const resolve = (exporter: Node): Lead | undefined => {
    const statement = parentOf(exporter)
    const source = statement?.type === "ExportNamedDeclaration" ? statement.source?.value : undefined
    switch (exporter.type) {
      case "ExportNamedDeclaration":
        return local(name)
      case "ExportDefaultDeclaration":
        return value(exporter.declaration)
      case "ExportNamespaceSpecifier":
        return importedModule(source ?? "", module)
      case "ExportSpecifier": {
        const inner = exportedName(exporter.local)
        return source === undefined ? local(inner) : importedName(source, inner, module, meaning)
      }
      default:
        return value(exporter)
    }
  }
  return exportersIn(module).get(name)?.map(resolve).find(Boolean)
}

function starExport(module: Module, name: string, meaning: Meaning): Lead | undefined {
  let fromLibrary: Lead | undefined
  for (const statement of module.program.body) {
    if (statement.type !== "ExportAllDeclaration") continue
    const source = explored(sourceOf(statement))
    const target = memberOf(source, name, meaning)
    if (source?.kind === "module" && target) return target
    if (source?.kind !== "external" || target?.kind !== "external") continue
    // The exports of other packages are not known.
    if (module.library.exportsName(target.api)) return target
    if (module.library.formerNames.includes(target.package)) fromLibrary ??= target
  }
  return fromLibrary
}

/** `const S = Schema` is another name for the module. `const Id = Schema.UUID` is a value of the project's own. */
function aliased(node: Node): Lead | undefined {
  const target = targetOf(node)
  const isModule = target?.kind === "module" || (target?.kind === "external" && target.path.length <= 1)
  return isModule ? target : undefined
}

function destructured(id: Node): Lead | undefined {
  const holder = parentOf(id)
  if (holder?.type === "VariableDeclarator") return holder.init ? aliased(holder.init) : undefined
  const pattern = holder?.type === "ObjectProperty" ? parentOf(holder) : undefined
  const key = holder && keyOf(holder)
  return pattern && key !== undefined ? memberOf(destructured(pattern), key, "value") : undefined
}

/** What the variable that `id` declares is another name for. */
const aliasOf = perNode((id) => {
  const holder = parentOf(id)
  return holder?.type === "TSImportEqualsDeclaration" ? targetOf(holder.moduleReference) : destructured(id)
})

export function targetOfBinding(binding: Binding, meaning: Meaning): Lead | undefined {
  const { declaration } = binding
  switch (declaration.type) {
    case "ImportSpecifier":
      return memberOf(sourceOf(parentOf(declaration) as Node), exportedName(declaration.imported), meaning)
    case "ImportNamespaceSpecifier":
      return sourceOf(parentOf(declaration) as Node)
    case "ImportDefaultSpecifier": {
      const whole = sourceOf(parentOf(declaration) as Node)
      return whole?.kind === "module" || whole?.kind === "unexplored" ? memberOf(whole, "default", meaning) : whole
    }
    case "TSImportEqualsDeclaration":
    case "VariableDeclarator":
      return aliasOf(binding.id) ?? binding
    default:
      return binding
  }
}

/** The specifier in `require("x")`, `await import("x")` and their TypeScript forms. */
export function loadedSpecifier(node: Node): string | undefined {
  const call = node.type === "AwaitExpression" ? unwrap(node.argument) : node
  const loads =
    call.type === "CallExpression" && (call === node ? isNamed(call.callee, "require") : call.callee.type === "Import")
  const argument = loads ? call.arguments[0] : node.type === "TSExternalModuleReference" ? node.expression : undefined
  const specifier = literalOf(argument)
  return typeof specifier === "string" ? specifier : undefined
}

const MAY_BE_A_NAME = new Set(
  `MemberExpression OptionalMemberExpression TSQualifiedName TSExternalModuleReference AwaitExpression
  ParenthesizedExpression TSAsExpression TSSatisfiesExpression TSNonNullExpression`.split(/\s+/)
)
const leadOfName = perNode((name) => follow(unwrap(name)))

function leadOf(node: Node): Lead | undefined {
  if (node.type === "Identifier") return follow(node)
  const mayLead = node.type === "CallExpression" ? isNamed(node.callee, "require") : MAY_BE_A_NAME.has(node.type)
  return mayLead ? leadOfName(node) : undefined
}

/** Whether a name comes from a file that has nothing to do with the library. */
export const isUnrelated = (node: Node): boolean => leadOf(node)?.kind === "unexplored"

export const targetOf = (node: Node): Target | undefined => explored(leadOf(node))

function follow(node: Node): Lead | undefined {
  const owner = ownerOf(node)
  if (owner) {
    const key = keyOf(node)
    return key === undefined ? undefined : memberOf(leadOf(owner), key, meaningOf(node))
  }
  if (node.type !== "Identifier") {
    const specifier = loadedSpecifier(node)
    return specifier === undefined ? undefined : importedModule(specifier, moduleOf(node))
  }
  let holder = parentOf(node)
  while (holder?.type === "TSQualifiedName") holder = parentOf(holder)
  if (holder?.type === "TSImportType")
    return importedName(holder.argument.value, node.name, moduleOf(node), meaningOf(node))
  const binding = bindingOf(node)
  return binding && targetOfBinding(binding, meaningOf(node))
}

/** The library API that a name stands for, such as `Schema.Date`. */
export function apiOf(node: Node | undefined): string | undefined {
  const target = node && leadOf(node)
  return target?.kind === "external" ? target.api : undefined
}

/** The API that a call or `new` invokes. */
export function calleeApiOf(node: Node | undefined): string | undefined {
  const inner = node && unwrap(node)
  return inner && "callee" in inner ? apiOf(inner.callee) : undefined
}
