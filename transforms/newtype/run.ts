// The migration's run: sets up the compiler, converts what it can, and hands the result to the drafts.
import fs from "node:fs"

import { isBuildOutput } from "../../src/discover/built.js"
import { relativePath } from "../../src/discover/paths.js"
import { hostOf, isComponent } from "../../src/parse/kinds.js"
import { glanceAt } from "../../src/parse/read.js"
import { isHelperModule } from "../../src/resolve/library.js"
import { Revision } from "../../src/run/revision.js"
import type { Session, Surroundings } from "../../src/run/session.js"
import { Refusal } from "../../src/support/refusal.js"
import { Configs } from "../../src/types/revisions/configs.js"
import { errorsIn, UNRESOLVED_IMPORT } from "../../src/types/revisions/errors.js"
import { Workspace } from "../../src/types/revisions/workspace.js"
import { isReadOnly } from "../../src/write/change.js"
import { type Census, takeCensus } from "./declarations/index.js"
import type { Brand } from "./declarations/site.js"
import { handOver, manualRemarks } from "./hand-over.js"
import type { NoteId } from "./notes.js"
import { Editor } from "./output/editor.js"
import { GeneratedModules } from "./output/generated.js"
import { installedMajor } from "./preconditions.js"
import { type Result, Search } from "./search.js"
import type { Tools } from "./trial.js"

function setUp(session: Session, surroundings: Surroundings, start: Revision): Tools {
  const { packages } = surroundings
  const { locate, read } = surroundings.hostFor(start.texts)
  const configs = new Configs(packages)
  const others = packages
    .sourceFiles()
    .filter((file) => !start.texts.has(file) && !isBuildOutput(file, glanceAt(file) ?? "", packages))
  const files = [...start.texts.keys(), ...others]
  const modules = new GeneratedModules(session, configs, (file, name) => installedMajor(surroundings, file, name))
  return {
    workspace: new Workspace(files, configs, locate),
    editor: new Editor(session, modules, { locate, ...(read && { read }) }),
    modules,
    isEditable: (file) => start.texts.has(file) && !isHelperModule(file) && !isReadOnly(hostOf(file))
  }
}

function requireKnownNames(
  asked: ReadonlyArray<string>,
  offered: ReadonlyArray<Brand>,
  { newtypeNames }: Census
): void {
  const unknown = asked.filter((name) => !newtypeNames.has(name) && !offered.some(({ names }) => names.has(name)))
  if (unknown.length === 0) return
  const valid = [...new Set(offered.map(({ name }) => name))].sort()
  const hint = valid.length > 0 ? `Brands: ${valid.join(", ")}` : "The given paths declare no brands."
  throw new Refusal(`Unknown brand ${unknown.map((name) => `"${name}"`).join(", ")}.\n${hint}`)
}

/** Files that use converted types where the compiler cannot see: templates, and imports that do not resolve. */
function uncheckedFiles({ workspace, modules }: Tools, start: Revision, { revision }: Result): Array<string> {
  const changed = revision.changedSince(start).filter((file) => !modules.isGenerated(file))
  return workspace.affectedBy(start, changed).filter((file) => {
    if (hostOf(file) !== file || !workspace.isChecked(file)) return isComponent(hostOf(file))
    const view = workspace.view(revision, file)
    return view !== undefined && errorsIn(view).some(({ code }) => code === UNRESOLVED_IMPORT)
  })
}

export function run(session: Session, surroundings: Surroundings): void {
  const { packages } = surroundings
  const drafts = session.drafts.filter(({ error }) => error === undefined)
  const start = new Revision(new Map(drafts.map(({ file, text }) => [file, text])))
  const tools = setUp(session, surroundings, start)
  const { workspace, editor, modules } = tools

  const folders = new Set(drafts.map(({ file }) => packages.of(file).folder))
  const surveyed = workspace.files.filter(
    (file) => workspace.isChecked(file) && folders.has(packages.of(file).folder) && !isHelperModule(file)
  )
  const censusOf = (revision: Revision): Census =>
    takeCensus(
      surveyed.flatMap((file) => workspace.view(revision, file) ?? []),
      (file) =>
        installedMajor(surroundings, file, "effect") === undefined ? undefined : editor.graphOf(revision).consult(file)
    )
  const isOffered = ({ sites }: Brand): boolean =>
    sites.some(({ file, isFollower }) => !isFollower && start.texts.has(file))
  const { brands: asked } = session.settings
  const first = censusOf(start)
  const offered = first.brands.filter(isOffered)
  requireKnownNames(asked ?? [], offered, first)

  const isWanted = (brand: Brand): boolean => isOffered(brand) && (asked?.some((name) => brand.names.has(name)) ?? true)
  const result = new Search(
    tools,
    start,
    (revision) => (revision === start ? first : censusOf(revision)),
    isWanted
  ).run()
  const { revision, converted, left } = result

  const manual = [...left].flatMap(([brand, blockers]) =>
    manualRemarks(tools, packages.root, revision, brand, blockers)
  )
  for (const draft of drafts) {
    draft.attempt(() =>
      handOver(
        session,
        tools,
        draft,
        revision,
        manual.filter(({ file }) => file === draft.file)
      )
    )
    draft.isRelevant ||= /\b(as|from)?Newtype[<(]/.test(draft.text)
  }
  for (const [file, text] of revision.texts) {
    if (modules.isGenerated(file) && !isHelperModule(file) && !fs.existsSync(file)) session.created.set(file, text)
  }

  const note = (id: NoteId, detail?: string): void => void session.noteRequests.push({ id, detail })
  for (const { name } of converted) note("newtype-converted", name)
  for (const { name } of left.keys()) note("newtype-left", name)
  if (offered.length === 0) note("newtype-none")
  if (converted.length === 0) return
  note("newtype-is-an-object")
  for (const file of uncheckedFiles(tools, start, result))
    note("newtype-unchecked", relativePath(packages.root, hostOf(file)))
  session.nextSteps.add("Go through the review findings: each is a place where a brand was used as its carrier.")
}
