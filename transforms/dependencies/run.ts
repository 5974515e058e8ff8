// Moves each group of packages whose files are all through, and says what keeps the others.
import {
  type Draft,
  hostOf,
  isReadOnly,
  once,
  pendingTest,
  type Session,
  type SettingsFiles,
  snapshot
} from "../../src/kit/index.js"
import { misfitsIn } from "./advice/dependents.js"
import { CHECK } from "./advice/outcome.js"
import { unmetRequirements } from "./advice/requirements.js"
import { addEffect, lackingEffect } from "./moving/additions.js"
import { moveEntries } from "./moving/entries.js"
import { moveSpecifiers, recordMoves, statesVersion } from "./moving/specifiers.js"
import { offsetOf, type Remark, type SettingsFile, transform } from "./project/files.js"
import { above, type Group, groupsOf, membersOf, packagesNamedIn } from "./project/groups.js"
import { isMoved } from "./releases/ranges.js"

export const ID = "dependencies"
const MOST_NAMED = 5

const oldEntryOf = ({ declarations }: Group): Group["declarations"] =>
  declarations.filter(({ range, role, catalog }) => !isMoved(range) && (role === "catalog" || catalog === undefined))

function heldBack(group: Group, pending: ReadonlyArray<string>, { nameOf }: SettingsFiles): Array<Remark> {
  const old = oldEntryOf(group)
  const entry = old.find(({ name }) => name === "effect") ?? old[0]
  if (!entry) return []
  const names = [...new Set(pending.map((file) => nameOf(hostOf(file))))].sort()
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : ""
  return [
    {
      ...entry,
      api: entry.name,
      severity: "manual",
      message: `This stays on effect 3, because files that depend on it have not been through every migration: ${names.slice(0, MOST_NAMED).join(", ")}${more}.`,
      fix: "Run `schema-codemod --all` on them too. The run that takes the last of them moves it."
    }
  ]
}

function countEdit({ draft, document }: SettingsFile): void {
  draft.text = document.text
  draft.ran.add(ID)
  draft.rewrites.set(transform, (draft.rewrites.get(transform) ?? 0) + 1)
}

export function run(session: Session): void {
  const { nextSteps, packageManager, settings, settingsFiles, surroundings } = session
  if (settings.to < 4 || !settingsFiles || !surroundings) return
  const { packages } = surroundings
  const members = membersOf(session, surroundings, settingsFiles)
  const awaitsRules = pendingTest(session, true)
  const isPending = (draft: Draft): boolean =>
    awaitsRules(draft) ||
    packagesNamedIn(draft.history.done.length + draft.ran.size > 0 ? "" : draft.text).includes("@effect/schema") ||
    (draft.text !== draft.original && isReadOnly(hostOf(draft.file)))
  const isAllThrough = once(() => !members.some(({ sources }) => sources().some(isPending)))
  const graph = once(() => snapshot(session))
  const remarks: Array<Remark> = []
  let isHeld = false

  for (const group of groupsOf(members)) {
    const files = [
      ...new Set([...group.members.flatMap((each) => each.files), ...group.declarations.map(({ file }) => file)])
    ]
    const scopes = files.map(({ draft }) => settingsFiles.scopeOf(draft.file))
    const drafts = group.members.flatMap((each) => each.drafts)
    const isUnused = (): boolean => group.members.every(({ sources }) => sources().length === 0)
    const isAskedFor = drafts.length > 0 || scopes.includes("within") || (isUnused() && isAllThrough())
    const isIgnored = group.declarations.some(({ file }) => settingsFiles.scopeOf(file.draft.file) === "ignored")
    if (!isAskedFor || isIgnored) continue

    const broken = group.members.flatMap((each) => each.broken)
    const isConcerned = drafts.some(({ isRelevant }) => isRelevant) || group.declarations.length > 0
    if (isConcerned) for (const [file, cause] of broken) settingsFiles.open(file).fail(`cannot be parsed: ${cause}`)
    const pending = group.members.flatMap(({ sources }) => sources().filter(isPending)).map(({ file }) => file)
    if (pending.length + broken.length > 0) {
      if (pending.length > 0) remarks.push(...heldBack(group, pending, settingsFiles))
      isHeld ||= pending.length > 0 && drafts.length > 0
      continue
    }

    for (const member of group.members) {
      const manifest = lackingEffect(member, members)
      if (!manifest || settingsFiles.scopeOf(manifest.draft.file) === "ignored") continue
      addEffect(manifest, member, members)
      countEdit(manifest)
    }
    const left = moveEntries(group, ({ file }) => countEdit(file))
    for (const draft of drafts) recordMoves(draft, session.movedSpecifiers)
    for (const draft of drafts.filter(statesVersion)) draft.attempt(() => moveSpecifiers(draft, graph()))
    // A project that was on effect 4 all along has settled these matters in its own way.
    const isOurs = [...files.map(({ draft }) => draft), ...drafts].some(
      (each) => each.ran.size > 0 || each.hasBeenThrough(ID)
    )
    if (!isOurs) continue
    remarks.push(
      ...left,
      ...files.flatMap((file) => misfitsIn(file, packages, session)),
      ...group.members.flatMap((each) => unmetRequirements(each, above(each, members), packages, settingsFiles))
    )
  }

  for (const { file, path, ...advice } of remarks) {
    const { severity, api, message, fix } = advice
    const observation = { severity, api, message, fix, transform, offset: offsetOf({ file, path }), wantsTodo: false }
    file.draft.observations = [...file.draft.observations, observation]
  }
  const everyDraft = [...session.drafts, ...members.flatMap(({ files }) => files.map(({ draft }) => draft))]
  const hasMoved = everyDraft.some(({ rewrites }) => rewrites.has(transform))
  const first = remarks.some(({ severity }) => severity === "manual")
    ? "Settle the findings in the manifests, then install what they"
    : "Install what the manifests"
  if (isHeld)
    nextSteps.add(
      "Run `schema-codemod --all` on the remaining files before you install effect 4: until then the code suits neither version."
    )
  if (hasMoved) nextSteps.add(`${first} now ask for (\`${packageManager.install}\`).`)
  if (!isHeld && everyDraft.some(({ ran }) => ran.size > 0)) nextSteps.add(CHECK)
}
