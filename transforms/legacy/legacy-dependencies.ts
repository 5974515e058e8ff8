import {
  type Context,
  loadedSpecifier,
  type Node,
  type NodeOf,
  onSyntax,
  parentOf,
  type Part,
  patch,
  quoted,
  textOf
} from "../../src/kit/index.js"
import { defineLegacy } from "./old-api/define.js"

export const OLD_RUNTIME = /@effect\/(data|io)(?=[/"'`]|$)/

const NEW_NAMES: Readonly<Record<string, string>> = {
  ReadonlyArray: "Array",
  ReadonlyRecord: "Record",
  Bigint: "BigInt"
}

function reported(specifier: string, context: Context): undefined {
  const [, name, module = ""] = /^(@effect\/(?:data|io))(?:\/(.+))?$/.exec(specifier) ?? []
  if (name === undefined) return undefined
  const successor = module === "" ? "effect" : `effect/${NEW_NAMES[module] ?? module.replaceAll("/", "")}`
  return context.manual({
    api: specifier,
    message: `${name} was merged into effect, and its values do not mix with those that effect 3's schemas make.`,
    fix: `Import from \`${successor}\`, and check each use: names and the order of type parameters changed.`
  })
}

/** These never changed, and schemas of that time are built with them. */
const isUnchanged = (entry: Node): boolean =>
  entry.type === "ImportSpecifier" && /^(pipe|flow|identity)$/.test(textOf(entry.imported))

function imported(node: NodeOf<"ImportDeclaration">, context: Context): Part | undefined {
  return node.source.value === "@effect/data/Function" && node.specifiers.every(isUnchanged)
    ? patch(node, [[node.source, quoted("effect/Function")]])
    : reported(node.source.value, context)
}

function loaded(node: NodeOf<"StringLiteral">, context: Context): undefined {
  const holder = parentOf(node)
  const isSpecifier =
    holder !== undefined &&
    (/^(Export\w+Declaration|TSImportType)$/.test(holder.type) ||
      loadedSpecifier(holder) !== undefined ||
      ("callee" in holder && holder.callee.type === "Import"))
  return isSpecifier ? reported(node.value, context) : undefined
}

export default defineLegacy({
  id: "legacy-dependencies",
  summary: "Reports imports of @effect/data and @effect/io, and the libraries that are tied to @effect/schema",
  syntax: [
    onSyntax(["ImportDeclaration"], {
      api: "@effect/data",
      becomes: "A `manual` finding, as for `@effect/io`. `pipe`, `flow` and `identity` move to `effect/Function`",
      rewrite: imported
    }),
    onSyntax(["StringLiteral"], {
      api: "@effect/data",
      becomes: "A `manual` finding in re-exports, `require` and `import()` too",
      rewrite: loaded
    })
  ]
})
