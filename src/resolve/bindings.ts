// Where a name leads, through imports, aliases, destructuring and barrels.
import { exportsName } from "../facts/versions.js"
import { isNamed, keyOf, literalOf, type Node, ownerOf, parentOf, perNode, unwrap } from "../parse/nodes.js"
import { type Module, moduleOf } from "./module.js"
import { type Binding, bindingOf, declaredBy, declaredIn, type Meaning, meaningOf } from "./scope.js"

/** `path` starts at the package's root: `effect/Schema` and `Schema` from `effect` are both `["Schema"]`. */
export interface External {
  readonly kind: "external"
  readonly package: string
  readonly path: ReadonlyArray<string>
  /** The member that `--schema-module id#name` says is Schema. */
  readonly schemaExport?: string
}

export type Target =
  | External
  | { readonly kind: "module"; readonly module: Module }
  | { readonly kind: "binding"; readonly binding: Binding }
  | { readonly kind: "expression"; readonly node: Node }

export const HELPER_MODULE = "SchemaCompat"
export const isHelperModule = (specifier: string): boolean => /(^|[/\\])schema-compat(\.[cm]?[jt]s)?$/.test(specifier)

/** `Schema.Date` for effect and the generated helpers; other packages lead with their name: `zod/string`. */
export const nameOf = ({ package: name, path }: External): string =>
  name === "effect" ? path.join(".") : `${name}/${path.join(".")}`

export function parseName(api: string): External {
  const slash = api.lastIndexOf("/")
  return {
    kind: "external",
    package: slash < 0 ? "effect" : api.slice(0, slash),
    path: api.slice(slash + 1).split(".")
  }
}

const inEffect = (...path: Array<string>): External => ({ kind: "external", package: "effect", path })

export function importedModule(specifier: string, importer: Module): Target | undefined {
  const { graph } = importer
  if (isHelperModule(specifier)) return inEffect(HELPER_MODULE)
  if (graph.host.schemaModules.includes(specifier)) return inEffect("Schema")
  const [, name = "", subpath = ""] = /^(?:npm:)?((?:@[^/]+\/)?[^/@]+)(?:@[^/]+)?\/?(.*)$/.exec(specifier) ?? []
  const isLibrary = name === "effect" || name === "@effect/schema"
  const file = isLibrary ? undefined : graph.host.locate(specifier, importer.file)
  const module = file === undefined ? undefined : graph.consult(file)
  if (module) return { kind: "module", module }
  if (/^[.#]/.test(specifier)) return undefined
  const path = subpath === "" || subpath === "index" ? [] : subpath.split("/")
  const schemaExport = graph.host.schemaModules
    .find((id) => id.startsWith(`${specifier}#`))
    ?.slice(specifier.length + 1)
  return { kind: "external", package: name, path, schemaExport }
}

/** The module that an import or export statement names. */
const sourceOf = perNode((statement) =>
  "source" in statement && statement.source?.type === "StringLiteral"
    ? importedModule(statement.source.value, moduleOf(statement))
    : undefined
)

const importedName = (specifier: string, name: string, importer: Module, meaning: Meaning): Target | undefined =>
  memberOf(importedModule(specifier, importer), name, meaning)

export function memberOf(owner: Target | undefined, name: string, meaning: Meaning): Target | undefined {
  if (owner?.kind === "module") return exportOf(owner.module, name, meaning)
  if (owner?.kind === "external")
    return name === owner.schemaExport
      ? inEffect("Schema")
      : { kind: "external", package: owner.package, path: [...owner.path, name] }
  const declaration = owner?.kind === "binding" ? owner.binding.declaration : undefined
  const inner =
    declaration?.type === "TSModuleDeclaration" && declaration.body
      ? declaredIn(declaration.body, name, meaning)
      : undefined
  return inner && targetOfBinding(inner, meaning)
}

const exportedName = (node: Node): string => (node.type === "Identifier" ? node.name : String(literalOf(node)))

// Barrels may import each other in a circle.
const underway = new Set<string>()
const knownExports = new WeakMap<Module, Map<string, Target | undefined>>()

function exportOf(module: Module, name: string, meaning: Meaning): Target | undefined {
  const known = knownExports.get(module) ?? new Map<string, Target | undefined>()
  knownExports.set(module, known)
  const key = `${meaning} ${name} ${module.file}`
  if (known.has(key) || underway.has(key)) return known.get(key)
  underway.add(key)
  try {
    const target = ownExport(module, name, meaning) ?? starExport(module, name, meaning)
    if (target || underway.size === 1) known.set(key, target)
    return target
  } finally {
    underway.delete(key)
  }
}

const exportIndexes = new WeakMap<Module, Map<string, Array<Node>>>()

/** The statements and specifiers that export each name. */
function exportersIn(module: Module): Map<string, Array<Node>> {
  const index = exportIndexes.get(module) ?? new Map<string, Array<Node>>()
  if (exportIndexes.has(module)) return index
  const add = (name: string, node: Node): unknown => index.set(name, [...(index.get(name) ?? []), node])
  for (const statement of module.program.body) {
    if (statement.type === "ExportDefaultDeclaration") add("default", statement)
    if (statement.type === "ExportNamedDeclaration") {
      for (const { name } of declaredBy(statement)) add(name, statement)
      for (const specifier of statement.specifiers) add(exportedName(specifier.exported), specifier)
    }
    for (const [name, value] of commonJsExports(statement)) add(name, value)
  }
  exportIndexes.set(module, index)
  return index
}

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

function ownExport(module: Module, name: string, meaning: Meaning): Target | undefined {
  const local = (localName: string): Target | undefined => {
    const binding = declaredIn(module.program, localName, meaning)
    return binding && targetOfBinding(binding, meaning)
  }
  const value = (node: Node): Target => aliased(node) ?? { kind: "expression", node }
  const resolve = (exporter: Node): Target | undefined => {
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

function starExport(module: Module, name: string, meaning: Meaning): Target | undefined {
  let fromLibrary: Target | undefined
  for (const statement of module.program.body) {
    if (statement.type !== "ExportAllDeclaration") continue
    const source = sourceOf(statement)
    const target = memberOf(source, name, meaning)
    if (source?.kind === "module" && target) return target
    if (source?.kind !== "external" || target?.kind !== "external") continue
    // A package's exports are only known for effect.
    if (target.package === "effect" && exportsName(nameOf(target))) return target
    if (target.package === "@effect/schema") fromLibrary ??= target
  }
  return fromLibrary
}

/** `const S = Schema` is another name for the module. `const Id = Schema.UUID` is a value of the project's own. */
function aliased(node: Node): Target | undefined {
  const target = targetOf(node)
  const isModule = target?.kind === "module" || (target?.kind === "external" && target.path.length <= 1)
  return isModule ? target : undefined
}

function destructured(id: Node): Target | undefined {
  const holder = parentOf(id)
  if (holder?.type === "VariableDeclarator") return holder.init ? aliased(holder.init) : undefined
  const pattern = holder?.type === "ObjectProperty" ? parentOf(holder) : undefined
  const key = holder && keyOf(holder)
  return pattern && key !== undefined ? memberOf(destructured(pattern), key, "value") : undefined
}

const followed = new Set<Node>()

export function targetOfBinding(binding: Binding, meaning: Meaning): Target | undefined {
  const { declaration } = binding
  const statement = parentOf(declaration)
  if (statement?.type === "ImportDeclaration") {
    const whole = sourceOf(statement)
    if (declaration.type === "ImportSpecifier") return memberOf(whole, exportedName(declaration.imported), meaning)
    return declaration.type === "ImportDefaultSpecifier" && whole?.kind === "module"
      ? memberOf(whole, "default", meaning)
      : whole
  }
  if (followed.has(binding.id)) return undefined
  followed.add(binding.id)
  try {
    const alias = declaration.type === "TSImportEqualsDeclaration" ? targetOf(declaration.moduleReference) : undefined
    return (
      alias ??
      (declaration.type === "VariableDeclarator" ? destructured(binding.id) : undefined) ?? { kind: "binding", binding }
    )
  } finally {
    followed.delete(binding.id)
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

export const targetOf = perNode((name): Target | undefined => findTarget(unwrap(name)))

function findTarget(node: Node): Target | undefined {
  const owner = ownerOf(node)
  if (owner) {
    const key = keyOf(node)
    return key === undefined ? undefined : memberOf(targetOf(owner), key, meaningOf(node))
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

const apiOfName = perNode((node) => {
  const target = targetOf(node)
  return target?.kind === "external" ? nameOf(target) : undefined
})

/** The library API that a name stands for, such as `Schema.Date`. */
export const apiOf = (node: Node | undefined): string | undefined => node && apiOfName(node)

/** The API that a call or `new` invokes. */
export function calleeApiOf(node: Node | undefined): string | undefined {
  const inner = node && unwrap(node)
  return inner && "callee" in inner ? apiOf(inner.callee) : undefined
}
