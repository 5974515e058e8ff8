// Adds effect to a package that has come to import it.
import type { Draft } from "../../../src/kit/index.js"
import { type EffectDeclaration, isPackageJson, type SettingsFile } from "../project/files.js"
import { above, declaresEffect, type Member, packagesNamedIn, usesHelpers } from "../project/groups.js"
import { RELEASE } from "../releases/companions.js"
import { isMoved, movedRange } from "../releases/ranges.js"

const importsEffect = (draft: Draft): boolean => usesHelpers(draft) || packagesNamedIn(draft.text).includes("effect")
const isRewritten = ({ text, original, history }: Draft): boolean =>
  text !== original || history.done.some(({ before, after }) => before !== after)
const companionsOf = ({ declarations }: Member): Array<EffectDeclaration> =>
  declarations.filter(({ role }) => role === "dependency")

/** The manifest that should name effect and does not. One that only sets `type` for a folder is no package. */
export function lackingEffect(member: Member, all: ReadonlyArray<Member>): SettingsFile | undefined {
  const manifest = companionsOf(member)[0]?.file ?? member.files.find(isPackageJson)
  const isPackage = manifest?.document.entries.some(({ path }) => /^(name|imports)$|ependencies$/.test(path[0] ?? ""))
  if (!isPackage || declaresEffect(member)) return undefined
  const lenders = above(member, all).filter(declaresEffect)
  const borrowers = all.filter((each) => !declaresEffect(each) && above(each, all)[0] === member)
  if (companionsOf(member).length > 0)
    return [member, ...borrowers].some(({ sources }) => sources().some(importsEffect)) ? manifest : undefined
  const sources = member.sources()
  // A package that took effect from the top of the workspace all along can go on doing so.
  const didBefore = sources.some((each) => !usesHelpers(each) && packagesNamedIn(each.original).includes("effect"))
  const isNew = sources.some(isRewritten) && sources.some(importsEffect)
  return isNew && !(didBefore && lenders.length > 0) ? manifest : undefined
}

function rangeLike({ range, catalog }: EffectDeclaration): string {
  if (catalog !== undefined && range.startsWith("catalog:")) return range
  const moved = movedRange(range, "effect")
  return moved !== undefined && isMoved(moved) ? moved : `^${RELEASE}`
}

/** It goes into the fields where the package has companions, in the style that the project has for effect. */
export function addEffect(manifest: SettingsFile, member: Member, all: ReadonlyArray<Member>): void {
  const everywhere = all.flatMap(({ declarations }) => declarations)
  const companions = companionsOf(member).filter(({ file }) => file === manifest)
  const elsewhere = everywhere.find(
    ({ name, role, path }) => name === "effect" && role === "dependency" && /^(d|devD)ependencies$/.test(path[0] ?? "")
  )
  const places = companions.length > 0 ? companions : [undefined]
  for (const companion of places) {
    const holder = companion?.path.slice(0, -1) ?? ["dependencies"]
    const isOwnStyle = !isPackageJson(manifest) || holder[0] === "peerDependencies"
    const model = isOwnStyle ? companion : (elsewhere ?? companion)
    const lacksEntry =
      model?.catalog !== undefined &&
      !everywhere.some(
        ({ name, role, catalog }) => name === "effect" && role === "catalog" && catalog === model.catalog
      )
    const range = model && !lacksEntry ? rangeLike(model) : `^${RELEASE}`
    const isInstalled = holder[0] === "devDependencies" && companions.some(({ path }) => path[0] === "dependencies")
    if (!isInstalled && !manifest.document.at([...holder, "effect"])) manifest.document.add(holder, "effect", range)
  }
}
