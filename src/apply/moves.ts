// Imports of modules that have moved: where each leads now, and under which local name.
import { type Node, parentOf, rangeOf } from "../parse/nodes.js"
import { externalNamed } from "../resolve/external.js"
import { type Imported, importsOf } from "../resolve/imports.js"
import { splitSpecifier } from "../discover/paths.js"
import type { Module } from "../resolve/module.js"
import { isVariable, referencesTo } from "../resolve/scope.js"
import { verbatim } from "./code.js"
import type { Edit } from "./print.js"

/** The new name of a module that moves, or of one of its members. */
export type Relocate = (api: string) => string | undefined

/** `A.b.c`, then `A.b`, then `A`. */
export const ownersOf = (api: string): Array<string> =>
  api.split(".").map((_, dropped, steps) => steps.slice(0, steps.length - dropped).join("."))

/** A name goes where the nearest of its owners does. */
export const relocatorOf =
  (movedTo: (api: string) => string | undefined): Relocate =>
  (api) =>
    ownersOf(api)
      .map((owner) => movedTo(owner)?.concat(api.slice(owner.length)))
      .find(Boolean)

export interface Move {
  readonly imported: Imported
  readonly to: string
  readonly local: string
}

export const lastName = (api: string): string => api.slice(api.search(/[^./]*$/))

/** Renaming these would change a key or an export. */
function lendsItsName(reference: Node): boolean {
  const holder = parentOf(reference)
  return holder?.type === "ExportSpecifier" || (holder?.type === "ObjectProperty" && holder.shorthand)
}

/** `package/A/B` does not go along with `package/A`. */
function canFollow({ entry, specifier = "" }: Imported, to: string, { library }: Module): boolean {
  const depth = externalNamed(library, to).path.length - (entry ? 1 : 0)
  return depth <= 1 || !/\/[A-Z].*\/[A-Z]/.test(specifier)
}

/** By declaring identifier. An import of a project's own barrel stays: the barrel is pointed elsewhere. */
export function movesIn(module: Module, relocate: Relocate): Map<Node, Move> {
  const moves = new Map<Node, Move>()
  const imports = importsOf(module)
  const leadsTo = ({ api }: Imported): string | undefined => (api === undefined ? undefined : (relocate(api) ?? api))
  const givesUpName = ({ api = "", binding }: Imported): boolean =>
    binding.name === lastName(api) && moves.has(binding.id) && moves.get(binding.id)?.local !== binding.name
  // Twice, since a name may come free by a later import's move.
  for (const imported of [...imports, ...imports]) {
    const { api = "", binding, specifier = "", target, statement } = imported
    const isDirect =
      target?.kind === "external" && splitSpecifier(specifier).name === splitSpecifier(target.package).name
    const to = isDirect && parentOf(statement) === module.program ? relocate(api) : undefined
    if (to === undefined || !canFollow(imported, to, module)) continue
    const name = lastName(to)
    const holder = imports.find((each) => each.binding.name === name)
    const isFree = holder
      ? leadsTo(holder) === to || givesUpName(holder)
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

/** Where the import is from once it has moved. An entry of a barrel stays one. */
export function specifierAfter({ imported, to }: Move, { library }: Module): string {
  const { package: name, path } = externalNamed(library, to)
  return imported.entry && path.length === 1 ? name : `${name}/${path[0]}`
}
