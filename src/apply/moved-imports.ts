// Points the imports of modules that have moved at their new places.
import { descendantsOf, type Node, rangeOf } from "../parse/nodes.js"
import { nextLineStart } from "../parse/text.js"
import { type Imported, importsOf } from "../resolve/imports.js"
import type { Module } from "../resolve/module.js"
import { groupBy } from "../support/group.js"
import { once } from "../support/memo.js"
import { quoted, verbatim } from "./code.js"
import { lastName, type Move, renamingEdits, specifierAfter } from "./moves.js"
import type { Edit } from "./print.js"
import type { NewImport, Speller } from "./spelling.js"

const collator = once(() => new Intl.Collator("en", { sensitivity: "base" }))
export const byName = (a: string, b: string): number => collator().compare(a, b)

interface Settled {
  /** All of the module's, each with the specifier that its statement has now. */
  readonly imports: ReadonlyArray<Imported>
  readonly dropped: ReadonlySet<Imported>
  /** Entries that left their braces for others. */
  readonly arriving: ReadonlyArray<NewImport>
  readonly edits: Array<Edit>
}

function keepsImportsSorted({ program }: Module): boolean {
  const specifiers = program.body
    .flatMap((node) => (node.type === "ImportDeclaration" ? node.source.value : []))
    .filter((specifier) => /^@?\w/.test(specifier) && !specifier.startsWith("node:"))
  return specifiers.length > 1 && specifiers.every((each, index) => byName(specifiers[index - 1] ?? "", each) <= 0)
}

/** Inside it, after it on its line, or right above it, unless that heads the file. */
function hasComments(statement: Node, { comments, program, text }: Module): boolean {
  const { start, end } = rangeOf(statement)
  const from = program.body[program.body.indexOf(statement as never) - 1]?.end ?? start
  return comments.some((comment) => (comment.start ?? 0) >= from && (comment.start ?? 0) < nextLineStart(text, end))
}

export function settleMoves(module: Module, speller: Speller, unused: ReadonlySet<Imported>): Settled {
  const all = importsOf(module)
  if (speller.moves.size === 0) return { imports: all, dropped: unused, arriving: [], edits: [] }
  const dropped = new Set(unused)
  const staying = all.filter((each) => !unused.has(each) && !speller.moves.has(each.binding.id))
  const declared = new Set([
    ...staying.map(({ binding }) => binding.name),
    ...[...speller.added.values()].map(({ local }) => local)
  ])
  const used = [...speller.moves.values()].filter(({ imported }) => !unused.has(imported))
  // Of two imports that become one, a value serves for both.
  for (const { imported, local } of used.toSorted((a, b) => +a.imported.isTypeOnly - +b.imported.isTypeOnly)) {
    if (declared.has(local)) dropped.add(imported)
    declared.add(local)
  }

  const withBraces = new Set(
    staying.flatMap(({ entry, isTypeOnly, specifier }) => (entry && !isTypeOnly ? specifier : []))
  )
  const isSorted = keepsImportsSorted(module)

  /** What a statement imports from now. `undefined` leaves it, for those of its entries that stay. */
  function destinationOf(statement: Node, moves: ReadonlyArray<Move>): string | undefined {
    if (staying.some((each) => each.statement === statement)) return undefined
    const left = moves.filter(({ imported }) => !dropped.has(imported))
    const [first = moves[0] as Move] = left
    const isBarrel = first.imported.entry && !/\/[A-Z]/.test(first.imported.specifier ?? "")
    if (!isBarrel) return specifierAfter(first, module)
    if (isSorted && !hasComments(statement, module)) return undefined
    const groups = [...groupBy(left, (move) => specifierAfter(move, module))]
    return groups.filter(([to]) => !withBraces.has(to)).sort(([, a], [, b]) => b.length - a.length)[0]?.[0]
  }

  const arriving: Array<NewImport> = []
  const edits = renamingEdits(used)
  const pointedAt = new Map<Node, string>()
  for (const [statement, moves] of groupBy([...speller.moves.values()], ({ imported }) => imported.statement)) {
    const destination = destinationOf(statement, moves)
    const { specifier, isTypeOnly } = (moves[0] as Move).imported
    const source = descendantsOf(statement).find((node) => node.type === "StringLiteral" && node.value === specifier)
    if (source && destination !== undefined) {
      if (destination !== specifier) edits.push({ ...rangeOf(source), code: quoted(destination) })
      pointedAt.set(statement, destination)
      if (!isTypeOnly) withBraces.add(destination)
    }
    for (const move of moves.filter(({ imported }) => !dropped.has(imported))) {
      const { imported, to, local } = move
      const { api = "", binding, entry } = imported
      const keepsName = lastName(to) === lastName(api) && local === binding.name
      if (pointedAt.get(statement) !== specifierAfter(move, module) || (entry && !keepsName)) {
        dropped.add(imported)
        arriving.push({ api: to, local, isTypeOnly: imported.isTypeOnly, wasInBraces: entry !== undefined })
      } else if (local !== binding.name) edits.push({ ...rangeOf(binding.id), code: verbatim(local) })
    }
  }
  const imports = all.map((each) => ({ ...each, specifier: pointedAt.get(each.statement) ?? each.specifier }))
  return {
    imports,
    dropped: new Set(imports.filter((_, index) => dropped.has(all[index] as Imported))),
    arriving,
    edits
  }
}
