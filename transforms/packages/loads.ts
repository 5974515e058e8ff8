// Companion packages that are named outside the imports of a file: `require`, `import()`, import types and mocks.
import {
  closest,
  code,
  type Context,
  groupBy,
  isCall,
  keyOf,
  literalOf,
  loadedSpecifier,
  type Node,
  type NodeOf,
  object,
  outermost,
  parentOf,
  type Part,
  patch,
  quoted,
  rootOf,
  statementOf,
  textOf,
  unwrap,
  verbatim
} from "../../src/kit/index.js"
import { isDropped, isKnownCompanion } from "../effect/versions/companions.js"
import { placeOf } from "./re-exports.js"
import { apiOfSpecifier, entryOf, homeOf, specifierOf } from "./versions/homes.js"

export function namesCompanion(specifier: Node | null | undefined): boolean {
  const text = literalOf(specifier ?? undefined)
  return typeof text === "string" && isKnownCompanion(text)
}

const moduleNamedBy = (specifier: Node): string => apiOfSpecifier(String(literalOf(specifier)))

const LOADERS = /^(require|import|(vi|jest)\.\w+|mock\.module|(require|import\.meta)\.resolve)$/

/** What a node loads, mocks or augments. An import with names is the engine's. */
export function specifierIn(node: Node): Node | undefined {
  switch (node.type) {
    case "ImportDeclaration":
      return node.specifiers.length === 0 ? node.source : undefined
    case "TSModuleDeclaration":
      return node.id
    case "AwaitExpression":
      return specifierIn(unwrap(node.argument))
    case "VariableDeclarator":
      return node.init && node.id.type === "ObjectPattern" && loadedSpecifier(unwrap(node.init)) !== undefined
        ? specifierIn(unwrap(node.init))
        : undefined
    default:
      return isCall(node) && namesCompanion(node.arguments[0]) && LOADERS.test(textOf(node.callee))
        ? node.arguments[0]
        : undefined
  }
}

/** The engine moves these with the imports. */
const isAmongImports = (declarator: Node | undefined): boolean =>
  declarator?.type === "VariableDeclarator" && statementOf(declarator) === parentOf(declarator)

/** `{ A, B } = await import(barrel)` becomes one such declarator for each barrel that has some of them now. */
function splitByBarrel(node: NodeOf<"VariableDeclarator">, specifier: Node, context: Context): Part | undefined {
  const root = moduleNamedBy(specifier)
  if (isAmongImports(node) || !root.endsWith("/") || node.id.type !== "ObjectPattern") return undefined
  const placed = node.id.properties.map((property) => {
    const api = root + (keyOf(property) ?? "")
    const home = placeOf(api, context, property) ?? api
    const { barrel, name } = entryOf(home)
    const isRenamed = property.type === "ObjectProperty" && name !== keyOf(property)
    return {
      barrel,
      hasMoved: home !== api,
      part: verbatim(isRenamed ? `${name}: ${textOf(property.value)}` : textOf(property))
    }
  })
  if (!placed.some(({ hasMoved }) => hasMoved)) return undefined
  const [before = "", after = ""] = textOf(node.init as Node).split(textOf(specifier))
  return [...groupBy(placed, ({ barrel }) => barrel)].map(
    ([barrel, group], index) =>
      code`${index > 0 ? ", " : ""}${object(group.map(({ part }) => part))} = ${verbatim(before)}${quoted(barrel)}${verbatim(after)}`
  )
}

export function loadedModule(node: Node, context: Context): Part | undefined {
  const specifier = specifierIn(node) as Node
  if (node.type === "VariableDeclarator") return splitByBarrel(node, specifier, context)
  const module = moduleNamedBy(specifier)
  const awaited = parentOf(outermost(node))
  const loader = awaited?.type === "AwaitExpression" ? awaited : node
  // Bindings lead through such a load, so the rules see each use of what it gives.
  const isFollowed = loadedSpecifier(loader) !== undefined
  const holder = parentOf(outermost(loader))
  const isDeclared = isFollowed && holder?.type === "VariableDeclarator"
  if (isDeclared && (isAmongImports(holder) || module.endsWith("/"))) return undefined
  const home = placeOf(module, context, specifier)
  if (home === undefined) return undefined
  if (
    !isFollowed &&
    node.type !== "ImportDeclaration" &&
    (home !== module || isDropped(module) || module.endsWith("/"))
  )
    context.review(
      {
        api: module.replace(/\/$/, ""),
        message: "The code does not show what it takes from this module, and some of its members have changed.",
        fix: "Check each member that is used or replaced here against the module in v4."
      },
      specifier
    )
  return home === module ? undefined : patch(node, [[specifier, quoted(specifierOf(home))]])
}

/** The module that an import type takes from a package's root. */
function moduleTaken({ argument, qualifier }: NodeOf<"TSImportType">): string | undefined {
  const module = moduleNamedBy(argument)
  return qualifier && module.endsWith("/") ? module + textOf(rootOf(qualifier)) : undefined
}

/** It is asked only if no rule has replaced the whole type. */
export function pointedImportType(specifier: Node, context: Context): Part | undefined {
  const node = parentOf(specifier) as NodeOf<"TSImportType">
  const taken = moduleTaken(node)
  const old = taken ?? moduleNamedBy(specifier)
  const home = node.qualifier ? homeOf(old) : placeOf(old, context, specifier)
  if (home === undefined || home === old) return undefined
  if (taken === undefined) return quoted(specifierOf(home))
  const { barrel, name } = entryOf(home)
  if (node.qualifier?.type !== "Identifier" || node.qualifier.name === name) return quoted(barrel)
  return context.manual({ message: `This module is now \`${home}\`.`, fix: `Write \`import("${barrel}").${name}\`.` })
}

export function importTypeAround(name: Node): NodeOf<"TSImportType"> | undefined {
  const holder = closest(name, ({ type }) => type !== "TSQualifiedName")
  return holder?.type === "TSImportType" && namesCompanion(holder.argument) ? holder : undefined
}

export function renamedInImportType(name: NodeOf<"TSQualifiedName">): Part | undefined {
  const taken = moduleTaken(importTypeAround(name) as NodeOf<"TSImportType">)
  const now = entryOf((taken && homeOf(taken)) ?? textOf(name.left)).name
  return now === textOf(name.left) ? undefined : patch(name, [[name.left, verbatim(now)]])
}
