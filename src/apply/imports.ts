// Adds the imports that new text needs, in the file's own style, and drops those that the edits left unused.
import { bareSpecifier, isRelative, rootSpecifierOf, splitSpecifier } from "../discover/paths.js"
import { type Node, parentOf, type Range, rangeOf } from "../parse/nodes.js"
import { isTypeScript } from "../parse/parse.js"
import { lineStart, nextLineStart, spansLines } from "../parse/text.js"
import { externalNamed } from "../resolve/external.js"
import { type Imported, importsOf } from "../resolve/imports.js"
import { HELPER_MODULE, packagesOf } from "../resolve/library.js"
import { type Module, textOf } from "../resolve/module.js"
import { referencesTo } from "../resolve/scope.js"
import { at, code, list, object, type Part, quoted, sequence, verbatim } from "./code.js"
import { byName, settleMoves } from "./moved-imports.js"
import { lastName } from "./moves.js"
import type { Edit } from "./print.js"
import type { NewImport, Speller } from "./spelling.js"
import { type Style, styleOf } from "./style.js"

export interface ImportPlan {
  /** The declaring identifiers of the imports that are still in use. Default: all. */
  readonly kept?: ReadonlySet<Node>
  readonly speller: Speller
  /** An unused import of this API goes even if it was unused before: it would not compile. */
  readonly isGone: (api: string) => boolean
  readonly helperSpecifier: () => string
}

function isDropped({ binding, api, target }: Imported, { kept, speller, isGone }: ImportPlan): boolean {
  if (speller.superseded.has(binding.id)) return true
  const isModule = target?.kind === "module" || binding.declaration.type === "ImportNamespaceSpecifier"
  if (speller.used.has(binding.id) || (api === undefined && !(target && isModule))) return false
  if (!kept || kept.has(binding.id)) return false
  return referencesTo(binding).length > 0 || (api !== undefined && isGone(api))
}

/** The whole lines of a statement, if it has them to itself. */
export function linesOf(text: string, statement: Node | Range): Range {
  const { start, end } = rangeOf(statement)
  const lines = { start: lineStart(text, start), end: nextLineStart(text, end) }
  const around = text.slice(lines.start, start) + text.slice(end, lines.end)
  return /^[ \t\r\n]*$/.test(around) ? lines : { start, end }
}

function bracesOf(text: string, entries: ReadonlyArray<Node>): Range {
  const [first, last] = [entries[0], entries.at(-1)] as [Node, Node]
  const holder = parentOf(first) as Node
  if (holder.type === "ObjectPattern") return rangeOf(holder)
  const source = holder.type === "ImportDeclaration" ? holder.source : last
  return { start: text.indexOf("{", rangeOf(holder).start), end: text.lastIndexOf("}", rangeOf(source).start) + 1 }
}

const importedName = (entry: Node): string => textOf(entry).replace(/^type\s+/, "")

function entryText({ api, local, isTypeOnly }: NewImport, statement: Node | undefined, isRequire: boolean): string {
  const name = lastName(api)
  const needsType =
    isTypeOnly && !isRequire && !(statement?.type === "ImportDeclaration" && statement.importKind === "type")
  return (needsType ? "type " : "") + (name === local ? name : isRequire ? `${name}: ${local}` : `${name} as ${local}`)
}

function editBraces(
  module: Module,
  group: ReadonlyArray<Imported>,
  dropped: ReadonlySet<Imported>,
  joining: ReadonlyArray<NewImport>
): Edit {
  const { statement, entry } = group.find((each) => each.entry) as Imported
  const holder = parentOf(entry as Node) as Node
  const entries: ReadonlyArray<Node> =
    holder.type === "ObjectPattern" ? holder.properties : group.flatMap((each) => each.entry ?? [])
  const items = entries
    .filter((node) => !group.some((each) => each.entry === node && dropped.has(each)))
    .map((node) => ({ name: importedName(node), part: node as Part }))
  for (const added of joining) {
    const text = entryText(added, statement, statement.type !== "ImportDeclaration")
    const name = text.replace(/^type /, "")
    const next = items.findIndex((item) => byName(item.name, name) > 0)
    items.splice(next < 0 ? items.length : next, 0, { name, part: verbatim(text) })
  }
  const braces = bracesOf(module.text, entries)
  const parts = items.map(({ part }) => part)
  const around = textOf(statement).length - (braces.end - braces.start)
  const overruns =
    joining.some(({ wasInBraces }) => wasInBraces) &&
    around + `{ ${items.map(({ name }) => name).join(", ")} }`.length > styleOf(module).width()
  if (overruns || spansLines(module.text, braces)) return { ...braces, code: object(parts, true) }
  const padding = module.text[braces.start + 1] === " " ? " " : ""
  const oneLine = parts.map((part, index) => [index > 0 ? ", " : "", part])
  return { ...braces, code: sequence(`{${padding}`, oneLine, `${padding}}`) }
}

/** With the version, if that is how the file imports the package: `npm:a@1/b`. */
function pinnedLike(imports: ReadonlyArray<Imported>, specifier: string): string {
  const { name } = splitSpecifier(specifier)
  const model = imports.find((each) => splitSpecifier(each.specifier ?? "").name === name)?.specifier
  return model?.startsWith("npm:") ? rootSpecifierOf(model) + specifier.slice(name.length) : specifier
}

/** None unless they are in alphabetical order. */
function sortedRelatives(imports: ReadonlyArray<Imported>): Array<Imported> {
  const relatives = imports.filter(({ specifier }) => isRelative(specifier ?? ""))
  const isSorted = relatives.every(
    (each, index) => byName(relatives[index - 1]?.specifier ?? "", each.specifier ?? "") <= 0
  )
  return isSorted ? relatives : []
}

export function importEdits(module: Module, style: Style, plan: ImportPlan): Array<Edit> {
  const { text, program, library } = module
  const unused = new Set(importsOf(module).filter((each) => isDropped(each, plan)))
  const { imports, dropped, arriving, edits } = settleMoves(module, plan.speller, unused)
  const topLevel = imports.filter(
    ({ statement, specifier }) => parentOf(statement) === program && specifier !== undefined
  )
  const isRequire =
    topLevel.length > 0
      ? topLevel.every(
          ({ statement }) => statement.type === "VariableDeclaration" && !textOf(statement).includes("await")
        )
      : module.file.endsWith(".cjs")
  const fromLibrary = topLevel.filter(({ specifier }) =>
    packagesOf(library).some((name) => `${bareSpecifier(specifier ?? "")}/`.startsWith(`${name}/`))
  )
  const companions = topLevel.filter(({ specifier }) => !!library.scope && specifier?.startsWith(library.scope))

  const joining = new Map<Node, Array<NewImport>>()
  const rooted = new Map<string, Array<NewImport>>()
  const statements: Array<{ readonly specifier: string; readonly code: Part }> = []
  const declare = (specifier: string, entries: string | ReadonlyArray<string>, isTypeOnly: boolean): void => {
    const source = quoted(pinnedLike(fromLibrary, specifier))
    const isWide = `import { ${[entries].flat().join(", ")} } from "${specifier}"`.length > style.width()
    const names =
      typeof entries === "string"
        ? verbatim(isRequire ? entries.replace("* as ", "") : entries)
        : list("{", entries.map(verbatim), "}", isWide)
    const statement = isRequire
      ? code`const ${names} = require(${source})`
      : code`import ${isTypeOnly && isTypeScript(module.file) ? "type " : ""}${names} from ${source}`
    statements.push({ specifier, code: [statement, style.semicolon()] })
  }
  const push = <Key>(groups: Map<Key, Array<NewImport>>, key: Key, added: NewImport): unknown =>
    groups.set(key, [...(groups.get(key) ?? []), added])

  for (const added of [...plan.speller.added.values(), ...arriving].sort((a, b) => byName(a.api, b.api))) {
    const { package: name, path } = externalNamed(library, added.api)
    const isRoot = (each: Imported): boolean => each.entry !== undefined && !/\/[A-Z]/.test(each.specifier ?? "")
    const accepts = ({ statement }: Imported): boolean =>
      added.isTypeOnly || !("importKind" in statement && statement.importKind === "type")
    const isOwn = packagesOf(library).includes(name)
    // A module of a barrel or a companion package is imported as the file imports those.
    const models = isOwn ? fromLibrary : [...fromLibrary, ...companions]
    const specifier = path.length > 1 ? `${name}/${path[0]}` : name
    const hosts = topLevel.filter(
      (each) => each.entry && bareSpecifier(each.specifier ?? "") === specifier && accepts(each)
    )
    const braces = added.from ?? hosts.find((each) => each.isTypeOnly === added.isTypeOnly) ?? hosts[0]
    if (path[0] === HELPER_MODULE) declare(plan.helperSpecifier(), `* as ${added.local}`, added.isTypeOnly)
    else if (braces) push(joining, braces.statement, added)
    else if (
      specifier === name &&
      /^[A-Z]/.test(path[0] ?? "") &&
      !added.wasInBraces &&
      models.length > 0 &&
      !models.some(isRoot)
    )
      declare(`${name}/${path[0]}`, `* as ${added.local}`, added.isTypeOnly)
    else push(rooted, specifier, added)
  }
  for (const [name, group] of rooted) {
    const isTypeOnly = group.every((added) => added.isTypeOnly)
    const entries = group.map((added) =>
      entryText({ ...added, isTypeOnly: added.isTypeOnly && !isTypeOnly }, undefined, isRequire)
    )
    declare(name, entries, isTypeOnly)
  }

  for (const statement of new Set([...[...dropped].map((each) => each.statement), ...joining.keys()])) {
    const group = imports.filter((each) => each.statement === statement)
    const arrivals = joining.get(statement) ?? []
    const declared = statement.type === "VariableDeclaration" ? statement.declarations : []
    const isWhole =
      declared.length <= 1 &&
      declared.every(({ id }) => id.type !== "ObjectPattern" || id.properties.length === group.length)
    if (isWhole && arrivals.length === 0 && group.every((each) => dropped.has(each)))
      edits.push({ ...linesOf(text, statement), code: sequence() })
    else if (group.some((each) => each.entry)) edits.push(editBraces(module, group, dropped, arrivals))
  }

  const lastImport = program.body.findLast((node) => node.type === "ImportDeclaration") ?? topLevel.at(-1)?.statement
  for (const { specifier, code: statement } of statements.sort(
    (a, b) =>
      Number(a.specifier.startsWith(".")) - Number(b.specifier.startsWith(".")) || byName(a.specifier, b.specifier)
  )) {
    const peers = arriving.length === 0 && !specifier.startsWith("@") ? fromLibrary : [...companions, ...fromLibrary]
    const neighbours = specifier.startsWith(".")
      ? sortedRelatives(topLevel)
      : topLevel.filter((each) => peers.includes(each))
    const firstRelative = topLevel.find((each) => /^([.#]|[@~]\/)/.test(each.specifier ?? ""))
    const next = (
      neighbours.length > 0 || specifier.startsWith(".")
        ? neighbours.find((each) => byName(bareSpecifier(each.specifier ?? ""), specifier) > 0)
        : firstRelative
    )?.statement
    const previous = neighbours.at(-1)?.statement ?? lastImport
    edits.push(insertion(module, statement, next, previous))
  }
  return edits
}

/** A statement on a line of its own: before `next`, or after `previous`, or before all code. */
export function insertion(
  { text, program }: Module,
  statement: Part,
  next: Node | undefined,
  previous: Node | undefined
): Edit {
  const leadsFile = next !== undefined && next === program.body[0]
  // The comments above a later import belong to it; those above the first head the file.
  const above = next && !leadsFile ? program.body[program.body.indexOf(next as never) - 1] : next ? undefined : previous
  const lineEnd = verbatim("\n")
  if (!above) {
    const first = next ?? program.body[0] ?? program
    const start = next ? rangeOf(next).start : topOfCode(text, first)
    return { ...at(start), code: sequence(statement, lineEnd) }
  }
  const { end } = rangeOf(above)
  const rest = text.slice(end, nextLineStart(text, end))
  if (!/^[ \t]*(\/\/.*)?\r?\n$/.test(rest))
    return { ...at(end), code: sequence(lineEnd, statement, /^\s*$/.test(rest) ? "" : lineEnd) }
  const indentation = /^[ \t]*/.exec(text.slice(lineStart(text, rangeOf(above).start)))?.[0] ?? ""
  return { ...at(end + rest.length), code: sequence(verbatim(indentation), statement, { kind: "line end" }) }
}

/** Above the comments that touch the first statement, which are its own. */
function topOfCode(text: string, first: Node): number {
  const { start } = rangeOf(first)
  const docComment = /\/\*\*(?:(?!\*\/)[^])*\*\/\s*?\n[ \t]*$/.exec(text.slice(0, start))
  return docComment?.index ?? start
}
