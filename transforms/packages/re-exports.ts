// Re-exports keep the names that they give, so that no importer has to change.
import {
  code,
  type Context,
  groupBy,
  list,
  moduleOf,
  newLine,
  type Node,
  type NodeOf,
  type Part,
  patch,
  quoted,
  standingFor,
  textOf,
  verbatim
} from "../../src/kit/index.js"
import { memberApi } from "../effect/versions/companions.js"
import { adviceForImport } from "./advice.js"
import { apiOfSpecifier, entryOf, homeOf, homes, specifierOf } from "./versions/homes.js"

type Statement = NodeOf<"ExportNamedDeclaration" | "ExportAllDeclaration">

/** Where `api` is in v4. `undefined` if it is nowhere, which has then been reported. */
export function placeOf(api: string, context: Context, at: Node): string | undefined {
  const advice = adviceForImport(api)
  return advice ? context.manual({ ...advice, api: api.replace(/\/$/, "") }, at) : homeOf(api)
}

function exportFrom(model: Statement, entries: ReadonlyArray<Part>, from: string): Part {
  const semicolon = textOf(model).endsWith(";") ? ";" : ""
  const isBroken = model.type === "ExportNamedDeclaration" && textOf(model).includes("\n")
  return code`export ${model.exportKind === "type" ? "type " : ""}${list("{", entries, "}", isBroken)} from ${quoted(from)}${semicolon}`
}

const inLines = (statements: ReadonlyArray<Part>): Part =>
  statements.map((statement, index) => (index > 0 ? [newLine(0), statement] : statement))

/** `export *` of a package that goes on no longer holds the modules that were renamed or have left it. */
function withFormerNames(node: Statement, root: string): Part | undefined {
  const moved = Object.entries(homes).filter(([old]) => old.startsWith(root))
  const { text } = moduleOf(node)
  const missing = moved
    .map(([old, now]) => ({ ...entryOf(now), old: old.slice(root.length) }))
    .filter(({ old }) => !new RegExp(`\\b${old}\\b`).test(text))
  const added = [...groupBy(missing, ({ barrel }) => barrel)].map(([barrel, entries]) =>
    exportFrom(
      node,
      entries.map(({ name, old }) => verbatim(name === old ? name : `${name} as ${old}`)),
      barrel
    )
  )
  return added.length > 0 ? inLines([verbatim(textOf(node)), ...added]) : undefined
}

export function passedOn(node: Statement, context: Context): Part | undefined {
  const source = node.source as NodeOf<"StringLiteral">
  const module = apiOfSpecifier(source.value)
  const entries = node.type === "ExportAllDeclaration" ? [] : node.specifiers
  const named = entries.filter((entry) => entry.type === "ExportSpecifier")
  if (named.length === 0 || !module.endsWith("/")) {
    const home = placeOf(module, context, source)
    if (home === undefined) return undefined
    for (const entry of named) placeOf(memberApi(module, entry.local.name), context, entry)
    if (home !== module) return patch(node, [[source, quoted(specifierOf(home))]])
    return node.type === "ExportAllDeclaration" && module.endsWith("/") ? withFormerNames(node, module) : undefined
  }
  const placed = named.map((entry) => {
    const api = module + entry.local.name
    const home = placeOf(api, context, entry) ?? api
    return { entry, ...entryOf(home), hasMoved: home !== api }
  })
  if (!placed.some(({ hasMoved }) => hasMoved)) return undefined
  const written = ({ entry, name }: (typeof placed)[number]): Part => {
    const [prefix, alias] = [entry.exportKind === "type" ? "type " : "", textOf(entry.exported)]
    return standingFor(entry, verbatim(prefix + (name === alias ? name : `${name} as ${alias}`)))
  }
  return inLines(
    [...groupBy(placed, ({ barrel }) => barrel)].map(([barrel, group]) => exportFrom(node, group.map(written), barrel))
  )
}
