// What a run says about the project's dependencies, whether it moves them or not.
import semver from "semver"
import { type Draft, type Packages, pendingTest, type Session } from "../../../src/kit/index.js"
import { lackingEffect } from "../moving/additions.js"
import { offsetOf, transform } from "../project/files.js"
import { above, membersOf } from "../project/groups.js"
import { fateOf } from "../releases/companions.js"
import { isMoved } from "../releases/ranges.js"
import { withoutTypes } from "./notes.js"
import { unmetRequirements } from "./requirements.js"
import { nameUnfollowedImports } from "./unfollowed.js"

export const CHECK =
  "Run your type checker and tests, then `schema-codemod verify --base <the commit before this run>`."
const REMAINING = "Run the remaining transforms before you install effect 4: until then the code suits neither version."

/** Says up front that the rules for the rest of Effect will have no types to go by. */
export function announce(session: Session): void {
  const { drafts, migrations, selected, settings, settingsFiles, surroundings } = session
  const asksForTypes = migrations.some(
    (each) => each.needsAll && !("run" in each) && each.transforms.some(({ id }) => selected.has(id))
  )
  if (!asksForTypes || !settingsFiles || !surroundings || settings.to < 4) return
  const installedFor = ({ file }: Draft): string | undefined => surroundings.packages.installedVersion(file, "effect")
  const isPending = pendingTest(session, false)
  const blind = drafts.find(
    (draft) =>
      (semver.coerce(installedFor(draft))?.major ?? 4) >= 4 && /["']@?effect["'/]/.test(draft.text) && isPending(draft)
  )
  if (!blind) return
  const installed = installedFor(blind)
  const cause =
    installed === undefined ? "effect is not installed" : `effect ${installed} is installed, and not effect 3`
  session.log?.(withoutTypes(cause))
  session.noteRequests.push({ id: "without-types", detail: cause })
}

export function conclude(session: Session): void {
  const isSelected = ({ id }: { readonly id: string }): boolean => session.selected.has(id)
  if (session.migrations.some((each) => !each.isOptIn && each.transforms.some(isSelected)))
    nameUnfollowedImports(session)
  sayWhatIsLeft(session)
}

const COMPANION_IMPORT = /\b(?:from|import|require)[\s(]*["'](?:npm:)?(@effect(?:-atom)?\/[\w-]+)/g

function noteCompanions({ drafts, noteRequests, selected }: Session, packages: Packages): void {
  if (selected.has("package-imports")) return
  for (const draft of drafts.filter((each) => !each.hasBeenThrough("packages"))) {
    for (const { 1: name = "", index: offset } of draft.text.matchAll(COMPANION_IMPORT)) {
      if (!fateOf(name) || /\/(schema|data|io)$/.test(name) || isMoved(packages.declaredRange(draft.file, name) ?? ""))
        continue
      noteRequests.push({ id: "companions", detail: name })
      draft.marks = [...draft.marks, { note: "companions", offset }]
    }
  }
}

/** For a run that leaves the manifests alone. */
function sayWhatIsLeft(session: Session): void {
  const { drafts, migrations, nextSteps, noteRequests, packageManager, selected, settingsFiles, surroundings } = session
  const toV4 = migrations.filter((each) => !("run" in each))
  const ids = new Set(toV4.flatMap(({ id, transforms }) => [id, ...transforms.map((each) => each.id)]))
  const isMigrated = ({ ran }: Draft): boolean => [...ran].some((id) => ids.has(id))
  const migrated = drafts.filter(isMigrated)
  if (selected.has(transform.id) || migrated.length === 0 || !settingsFiles || !surroundings) return
  const { packages } = surroundings
  noteCompanions(session, packages)

  const isPartial = ({ ran }: Draft): boolean => toV4.some(({ transforms }) => transforms.some(({ id }) => ran.has(id)))
  const isAhead = migrated.every(({ file }) => isMoved(packages.declaredRange(file, "effect") ?? ""))
  const rest = isAhead
    ? "Run `schema-codemod --all` if the rest of your Effect code is still written for effect 3."
    : `Run \`schema-codemod --all\` for whatever is left of Effect and for the manifests, while effect 3 is still installed. Or move those by hand, and install effect 4 (\`${packageManager.add("effect@4")}\`).`
  for (const step of migrated.some(isPartial) ? [REMAINING] : [rest, CHECK]) nextSteps.add(step)

  const members = membersOf(session, surroundings, settingsFiles)
  for (const member of members.filter((each) => each.drafts.some(isMigrated))) {
    for (const remark of unmetRequirements(member, above(member, members), packages, settingsFiles)) {
      const { draft } = remark.file
      noteRequests.push({ id: "requirements", detail: remark.message })
      draft.marks = [...draft.marks, { note: "requirements", offset: offsetOf(remark) }]
    }
    const draft = lackingEffect(member, members)?.draft
    if (!draft) continue
    noteRequests.push({ id: "missing-dependency", detail: settingsFiles.nameOf(draft.file) })
    draft.marks = [...draft.marks, { note: "missing-dependency", offset: 0 }]
  }
}
