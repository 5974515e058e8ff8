import {
  code,
  type Context,
  isCall,
  keyOf,
  literalOf,
  loadedSpecifier,
  moduleOf,
  type Node,
  type NodeOf,
  onSyntax,
  ownerOf,
  parentOf,
  type Part,
  patch,
  quoted,
  rangeOf,
  type Replacement,
  textOf,
  usesOf,
  verbatim
} from "../../src/kit/index.js"
import { defineLegacy } from "./old-api/define.js"
import { inOldPackage, isGone, MOVED_MODULES, OLD_PACKAGE, oldNameOf } from "./old-api/names.js"
import { CONSTANTS, FILTER_IDS, FUNCTIONS } from "./old-api/renames.js"
import { mayBeBefore } from "./releases/release.js"

const SPECIFIER = /^(npm:)?@effect\/schema(?:@[^/]+)?(?:\/(?:index|(.+)))?$/

/** The module that a specifier names; the empty string for the package itself. */
function oldModuleOf(specifier: Node | null | undefined): string | undefined {
  const text = literalOf(specifier ?? undefined)
  const match = typeof text === "string" ? SPECIFIER.exec(text) : null
  return match ? (match[2] ?? "") : undefined
}

function movedSpecifier(specifier: Node, module: string, context: Context): Part | undefined {
  const target = module === "" ? "" : MOVED_MODULES.get(module)
  if (target === undefined)
    return context.manual({
      api: inOldPackage(module),
      message: "effect has no such module: its contents are in Schema and ParseResult, or are gone.",
      fix: "Replace what is still taken from it, and remove this statement."
    })
  const root = String(literalOf(specifier)).startsWith("npm:") ? "npm:effect@3" : "effect"
  return quoted(target === "" ? root : `${root}/${target}`)
}

const RENAMES: Readonly<Record<string, string>> = { ...CONSTANTS, ...FILTER_IDS, ...FUNCTIONS }
/** They hold only types, so no table of exports lists them. */
const NAMESPACES = /^Schema\.(Annotations|IndexSignature)$/

/** What effect calls a name that is imported or re-exported, if that is another. */
function newName(module: string, name: string, entry: Node, context: Context): string | undefined {
  if (module === "" && name === "AST") return "SchemaAST"
  const api = module === "" ? name : `${module}.${name}`
  if (!isGone(api, false) || !isGone(api, true) || NAMESPACES.test(api)) return undefined
  if (module === "Schema" && Object.hasOwn(RENAMES, name)) return RENAMES[name]
  // A use that is left has a finding of its own.
  const uses = entry.type === "ImportSpecifier" ? usesOf(entry.local) : []
  if (uses.length > 0 && uses.every((use) => parentOf(use)?.type !== "ExportSpecifier")) return undefined
  return context.manual(
    {
      api: inOldPackage(api),
      message: "effect 3 has nothing of this name that could be passed on unchanged.",
      fix: `Export its replacement instead: see \`schema-codemod explain ${inOldPackage(api)}\`.`
    },
    entry
  )
}

function renamedEntry(module: string, entry: Node, context: Context): Array<Replacement> {
  if (entry.type !== "ImportSpecifier" && entry.type !== "ExportSpecifier") return []
  const [name, alias] = entry.type === "ImportSpecifier" ? [entry.imported, entry.local] : [entry.local, entry.exported]
  const to = newName(module, name.type === "Identifier" ? name.name : name.value, entry, context)
  if (to === undefined) return []
  const prefix = /^type\s+(?!as\b)/.test(textOf(entry)) ? "type " : ""
  return [[entry, verbatim(prefix + (to === textOf(alias) ? to : `${to} as ${textOf(alias)}`))]]
}

/** For `export *`, which would now pass on all of effect. */
const ALL_MODULES = `{ ${[...MOVED_MODULES].map(([old, now]) => (old === now ? old : `${now} as ${old}`)).join(", ")} }`

type Statement = NodeOf<"ImportDeclaration" | "ExportNamedDeclaration" | "ExportAllDeclaration">

function statement(node: Statement, context: Context): Part | undefined {
  const module = oldModuleOf(node.source)
  if (module === undefined || !node.source) return undefined
  const entries: ReadonlyArray<Node> = node.type === "ExportAllDeclaration" ? [] : node.specifiers
  const specifier = movedSpecifier(node.source, module, context)
  if (!specifier) return undefined
  const passesAllOn = node.type === "ExportAllDeclaration" || entries[0]?.type === "ExportNamespaceSpecifier"
  if (passesAllOn && mayBeBefore(context, "0.69")) context.note("re-exports")
  if (node.type === "ExportAllDeclaration" && module === "") {
    const star = moduleOf(node).text.indexOf("*", rangeOf(node).start)
    return patch(node, [
      [{ start: star, end: star + 1 }, ALL_MODULES],
      [node.source, specifier]
    ])
  }
  return patch(node, [[node.source, specifier], ...entries.flatMap((entry) => renamedEntry(module, entry, context))])
}

/** `require`, `import()`, an import type, or a string that only names the package. */
function otherSpecifier(node: NodeOf<"StringLiteral">, context: Context): Part | undefined {
  const module = oldModuleOf(node)
  const holder = parentOf(node)
  if (module === undefined || !holder || /^(Import|Export)\w+Declaration$|^ImportDeclaration$/.test(holder.type))
    return undefined
  const loader = isCall(holder) && holder.callee.type === "Import" ? parentOf(holder) : holder
  if (holder.type === "TSImportType" || (loader && loadedSpecifier(loader) !== undefined))
    return movedSpecifier(node, module, context)
  const advice = {
    message: "This names the old package, in a way that does not show what is taken from it.",
    fix: "Point it at effect, and migrate the code that uses it by hand."
  }
  return isCall(holder) || holder.type === "TSModuleDeclaration" ? context.manual(advice) : void context.review(advice)
}

/** `const { AST } = require(...)`, and the destructurings that the other transforms had to keep. */
function destructured(property: NodeOf<"ObjectProperty">, context: Context): Part | undefined {
  const declarator = parentOf(parentOf(property) ?? property)
  const module = declarator?.type === "VariableDeclarator" && declarator.init ? oldNameOf(declarator.init) : undefined
  const key = keyOf(property)
  if (module === undefined || module.includes(".") || key === undefined) return undefined
  const to = newName(module, key, property, context)
  return to === undefined ? undefined : code`${verbatim(to)}: ${property.value}`
}

export default defineLegacy({
  id: "legacy-imports",
  summary: "Points imports, re-exports and requires of @effect/schema at effect",
  syntax: [
    onSyntax(["ImportDeclaration", "ExportNamedDeclaration", "ExportAllDeclaration"], {
      api: OLD_PACKAGE,
      becomes: "`effect` and `effect/<Module>`; a re-exported name keeps its old spelling with `as`",
      rewrite: statement
    }),
    onSyntax(["StringLiteral"], {
      api: OLD_PACKAGE,
      becomes: "The same in `require`, `await import` and import types; any other mention is a finding",
      rewrite: otherSpecifier
    }),
    onSyntax(["ObjectProperty"], {
      api: OLD_PACKAGE,
      becomes: "A destructured name keeps its old spelling as an alias",
      rewrite: destructured
    }),
    onSyntax(["MemberExpression", "TSQualifiedName"], {
      api: inOldPackage("AST"),
      becomes: "`SchemaAST`",
      rewrite: (node) => {
        const owner = ownerOf(node)
        return owner && keyOf(node) === "AST" && oldNameOf(owner) === "" ? code`${owner}.SchemaAST` : undefined
      }
    })
  ]
})
