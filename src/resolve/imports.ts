// The places where a module gives local names to what it takes from elsewhere.
import { keyOf, type Node, parentOf, unwrap } from "../parse/nodes.js"
import { loadedSpecifier, nameOf, type Target, targetOfBinding } from "./bindings.js"
import type { Module } from "./module.js"
import { type Binding, declaredBy } from "./scope.js"

export interface Imported {
  readonly binding: Binding
  /** The `import` or `const` statement. */
  readonly statement: Node
  /** The specifier or property in its braces, if it has braces. */
  readonly entry: Node | undefined
  readonly specifier: string | undefined
  readonly target: Target | undefined
  /** What it names in a library, such as `Schema`; the empty string for all of effect. */
  readonly api: string | undefined
  readonly isTypeOnly: boolean
}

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
          ? statement.source.value.replace(/^effect\/index$/, "effect")
          : loader
            ? loadedSpecifier(unwrap(loader))
            : undefined,
      target,
      api: target?.kind === "external" ? nameOf(target) : undefined,
      isTypeOnly: meaning === "type" || (declaration.type === "ImportSpecifier" && declaration.importKind === "type")
    }
  })
}

const known = new WeakMap<Module, ReadonlyArray<Imported>>()

/** Imports, requires, and aliases and destructurings of modules, at any depth. */
export function importsOf(module: Module): ReadonlyArray<Imported> {
  let imports = known.get(module)
  if (!imports) {
    const isTopLevel = (node: Node): boolean => /^(ImportDeclaration|TSImportEqualsDeclaration)$/.test(node.type)
    const takesModule = (node: Node): boolean =>
      node.type === "VariableDeclaration" &&
      parentOf(node)?.type !== "ExportNamedDeclaration" &&
      node.declarations.some(
        ({ init }) => init && (unwrap(init).type !== "CallExpression" || loadedSpecifier(unwrap(init)))
      )
    imports = module.declarations.filter((node) => isTopLevel(node) || takesModule(node)).flatMap(importedBy)
    known.set(module, imports)
  }
  return imports
}

export const importsEffect = (module: Module): boolean =>
  importsOf(module).some(({ target }) => target?.kind === "external" && target.package === "effect")
