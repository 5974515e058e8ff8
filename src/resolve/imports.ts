// The places where a module gives local names to what it takes from elsewhere.
import { type Binding, declaredBy } from "../parse/declarations.js"
import { keyOf, type Node, type NodeOf, parentOf, unwrap } from "../parse/nodes.js"
import { type Lead, loadedSpecifier, targetOfBinding } from "./bindings.js"
import { type Module, moduleOf, perModule } from "./module.js"

export interface Imported {
  readonly binding: Binding
  /** The `import` or `const` statement. */
  readonly statement: Node
  /** The specifier or property in its braces, if it has braces. */
  readonly entry: Node | undefined
  readonly specifier: string | undefined
  readonly target: Lead | undefined
  /** What it names in a library, such as `Schema`; the empty string for all of it. */
  readonly api: string | undefined
  readonly isTypeOnly: boolean
}

const withoutIndex = (specifier: string, { library }: Module): string =>
  specifier === `${library.name}/index` ? library.name : specifier

function importedBy(statement: Node): Array<Imported> {
  return declaredBy(statement).flatMap((binding) => {
    const { declaration } = binding
    const meaning = "importKind" in statement && statement.importKind === "type" ? "type" : "value"
    const target = targetOfBinding(binding, "value") ?? targetOfBinding(binding, "type")
    if (statement.type !== "ImportDeclaration" && target?.kind !== "external" && target?.kind !== "module") return []
    const holder = parentOf(binding.id)
    const loader = declaration.type === "VariableDeclarator" ? declaration.init : undefined
    return {
      binding,
      statement,
      entry:
        holder?.type === "ImportSpecifier" || (holder?.type === "ObjectProperty" && keyOf(holder)) ? holder : undefined,
      specifier:
        statement.type === "ImportDeclaration"
          ? withoutIndex(statement.source.value, moduleOf(statement))
          : loader
            ? loadedSpecifier(unwrap(loader))
            : undefined,
      target,
      api: target?.kind === "external" ? target.api : undefined,
      isTypeOnly: meaning === "type" || (declaration.type === "ImportSpecifier" && declaration.importKind === "type")
    }
  })
}

/** Most variables are no alias, which shows without following them. */
const mayNameModule = ({ init }: NodeOf<"VariableDeclarator">): boolean =>
  !!init && (unwrap(init).type !== "CallExpression" || loadedSpecifier(unwrap(init)) !== undefined)

const takesModule = (node: Node): boolean =>
  node.type !== "VariableDeclaration" || node.declarations.some(mayNameModule)
const isExported = (node: Node): boolean => parentOf(node)?.type === "ExportNamedDeclaration"

/** Imports, requires, and aliases and destructurings of modules, at any depth. */
export const importsOf = perModule(({ declarations }): ReadonlyArray<Imported> =>
  declarations.filter((node) => !isExported(node) && takesModule(node)).flatMap(importedBy)
)

export const importsLibrary = (module: Module): boolean =>
  importsOf(module).some(({ target }) => target?.kind === "external" && target.package === module.library.name)

export const importsApi = (module: Module, pattern: RegExp): boolean =>
  importsOf(module).some(({ api }) => api !== undefined && pattern.test(api))

/** No other bare name in the module can stand for something of a library's. */
export function namesFromElsewhere(module: Module): Set<string> {
  const exported = module.declarations.filter((node) => isExported(node) && takesModule(node)).flatMap(declaredBy)
  return new Set([...importsOf(module).map(({ binding }) => binding), ...exported].map(({ name }) => name))
}
