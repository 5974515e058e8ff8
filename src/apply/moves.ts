// Imports of modules that have moved: where each leads now, and under which local name.
import { type Node, parentOf, rangeOf } from "../parse/nodes.js"
import { type Imported, importsOf } from "../resolve/imports.js"
import { splitSpecifier } from "../discover/paths.js"
import type { Module } from "../resolve/module.js"
import { isVariable, referencesTo } from "../resolve/scope.js"
import { verbatim } from "./code.js"
import type { Edit } from "./print.js"

/** The new name of a module that moves, or of one of its members. */
export type Relocate = (api: string) => string | undefined

export interface Move {
  readonly imported: Imported
  readonly to: string
  readonly local: string
}

const lastName = (api: string): string => api.slice(api.search(/[^./]*$/))

/** Renaming these would change a key or an export. */
function lendsItsName(reference: Node): boolean {
  const holder = parentOf(reference)
  return holder?.type === "ExportSpecifier" || (holder?.type === "ObjectProperty" && holder.shorthand)
}

/** By declaring identifier. An import of a project's own barrel stays: the barrel is pointed elsewhere. */
export function movesIn(module: Module, relocate: Relocate): Map<Node, Move> {
  const moves = new Map<Node, Move>()
  const imports = importsOf(module)
  const leadsTo = ({ api }: Imported): string | undefined => (api === undefined ? undefined : (relocate(api) ?? api))
  for (const imported of imports) {
    const { api = "", binding, specifier = "", target, statement } = imported
    const isDirect =
      target?.kind === "external" && splitSpecifier(specifier).name === splitSpecifier(target.package).name
    const to = isDirect && parentOf(statement) === module.program ? relocate(api) : undefined
    if (to === undefined) continue
    const name = lastName(to)
    const holder = imports.find((each) => each.binding.name === name)
    const isFree = holder
      ? leadsTo(holder) === to
      : !(module.identifiers.get(name) ?? []).some(isVariable) && !(name in globalThis)
    const follows = binding.name === lastName(api) && isFree && !referencesTo(binding).some(lendsItsName)
    moves.set(binding.id, { imported, to, local: follows ? name : binding.name })
  }
  return moves
}

/** Gives the uses of a module that was renamed its new name. */
export const renamingEdits = (moves: Iterable<Move>): Array<Edit> =>
  [...moves].flatMap(({ imported: { binding }, local }) =>
    local === binding.name ? [] : referencesTo(binding).map((node) => ({ ...rangeOf(node), code: verbatim(local) }))
  )
