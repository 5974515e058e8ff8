// Moves, renames and drops the entries of a group, and says which it could not.
import { once } from "../../../src/kit/index.js"
import type { EffectDeclaration, Remark } from "../project/files.js"
import { type Group, packagesNamedIn } from "../project/groups.js"
import { RELEASE } from "../releases/companions.js"
import { isMoved, isOpen, movedRange } from "../releases/ranges.js"

type Advice = Pick<Remark, "severity" | "message" | "fix">

const unreleased = (name: string): Advice => ({
  severity: "manual",
  message: `${name} has no stable release for effect 4. The one named here needs effect 3, so an install may be refused.`,
  fix: "Look for a newer release, or replace the package and remove this entry."
})
const notFromRegistry = (name: string, range: string): Advice => ({
  severity: "manual",
  message: `\`${range}\` is no range of versions, so it was left.`,
  fix: `Point it at ${name} ${RELEASE}. A patch for the old release will not apply.`
})
const open = (name: string, range: string): Advice => ({
  severity: "review",
  message: `\`${range}\` admits the old release too, and a lockfile may keep that one.`,
  fix: `Update ${name} to ${RELEASE} or later.`
})

function drop({ file: { document }, path, name, role }: EffectDeclaration): void {
  const [holder, own] = [path.slice(0, -1), path.at(-1)]
  document.remove(own === "." ? holder : path)
  if (role === "dependency") document.remove([`${path[0] === "peerDependencies" ? "peerD" : "d"}ependenciesMeta`, name])
}

function move(declaration: EffectDeclaration, to: string, isOverridden: boolean): Advice | undefined {
  const { file, path, name, range, role, catalog } = declaration
  // The entry that these refer to moves in their place.
  const refers =
    (role !== "catalog" && (catalog !== undefined || range.startsWith("catalog:"))) || range.startsWith("$")
  const stays = refers || isMoved(range) || isOpen(range) || range === `npm:${name}`
  const moved = stays ? range.replace(name, to) : movedRange(range, to)
  if (moved === undefined) return notFromRegistry(to, range)
  if (moved !== range) file.document.set(path, moved)
  const key = path.at(-1) ?? ""
  if (to !== name) file.document.rename(path, key.replace(name, to))
  return isOpen(range) && !isOverridden && to === name && path[0] !== "peerDependencies" ? open(name, range) : undefined
}

export function moveEntries({ members, declarations }: Group, onEdit: (at: EffectDeclaration) => void): Array<Remark> {
  const imported = once(
    () => new Set(members.flatMap(({ sources }) => sources().flatMap(({ text }) => packagesNamedIn(text))))
  )
  function settle(declaration: EffectDeclaration): Advice | undefined {
    const { name, fate, range, role } = declaration
    const isOverridden = declarations.some(
      (each) => each.name === name && each.role === "override" && !isOpen(each.range)
    )
    if (fate.kind === "moves") return move(declaration, fate.to ?? name, isOverridden)
    if (fate.kind === "merged" || (fate.isFormerPeer && !imported().has(name))) return void drop(declaration)
    return role !== "dependency" || isMoved(range) ? undefined : unreleased(name)
  }
  return declarations.flatMap((declaration) => {
    const { file, path, name } = declaration
    const before = file.document.text
    let advice: Advice | undefined
    try {
      advice = file.document.at(path) && settle(declaration)
    } catch (error) {
      const message = `The file would not parse after this entry is edited: ${(error as Error).message}`
      advice = { severity: "manual", message, fix: "Edit it by hand." }
    }
    if (file.document.text !== before) onEdit(declaration)
    return advice ? { ...advice, file, path, api: name } : []
  })
}
