// The migration's run: sets up the compiler, converts what it can, and hands the result to the drafts.
import { isBuildOutput } from "../../src/discover/built.js"
import { relativePath } from "../../src/discover/paths.js"
import { hostOf, isComponent } from "../../src/parse/kinds.js"
import { glanceAt } from "../../src/parse/read.js"
import { isHelperModule } from "../../src/resolve/library.js"
import { Revision } from "../../src/run/revision.js"
import type { Session, Surroundings } from "../../src/run/session.js"
import { Refusal } from "../../src/support/refusal.js"
import { didYouMean } from "../../src/support/suggest.js"
import { Configs } from "../../src/types/revisions/configs.js"
import { OldErrors } from "../../src/types/revisions/errors.js"
import { Workspace } from "../../src/types/revisions/workspace.js"
import { isReadOnly } from "../../src/write/change.js"
import { type Census, takeCensus } from "./declarations/index.js"
import type { Brand } from "./declarations/site.js"
import { handOver, manualRemarks } from "./hand-over.js"
import type { NoteId } from "./notes.js"
import { Editor } from "./output/editor.js"
import { GeneratedModules } from "./output/generated.js"
import { installedMajor, usesPlugAndPlay } from "./preconditions.js"
import { type Result, Search } from "./search/index.js"
import type { Tools } from "./search/tools.js"

function setUp(session: Session, surroundings: Surroundings, start: Revision): Tools {
  const { packages } = surroundings
  const { locate, read } = surroundings.hostFor(start.texts)
  const configs = new Configs(packages)
  const others = packages
    .sourceFiles()
    .filter((file) => !start.texts.has(file) && !isBuildOutput(file, glanceAt(file) ?? "", packages))
  const files = [...start.texts.keys(), ...others]
  const modules = new GeneratedModules(session, configs, (file, name) => installedMajor(surroundings, file, name))
  const workspace = new Workspace(files, configs, locate)
  return {
    base: start,
    workspace,
    oldErrors: new OldErrors(workspace, start),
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
  const faults = unknown.map((name) => `Unknown brand "${name}".${didYouMean(name, valid)}`)
  throw new Refusal([...faults, hint].join("\n"))
}

/** Files that use converted types where the compiler cannot see: templates, and imports that do not resolve. */
function uncheckedFiles({ workspace, modules, base }: Tools, { revision, unresolved }: Result): Array<string> {
  const changed = revision.changedSince(base).filter((file) => !modules.isGenerated(file))
  return [...workspace.affectedBy(base, changed)].filter((file) =>
    hostOf(file) !== file || !workspace.isChecked(file) ? isComponent(hostOf(file)) : unresolved.includes(file)
  )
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
  const census = takeCensus(
    workspace.byProgram(surveyed).flatMap((file) => workspace.view(start, file) ?? []),
    (file) =>
      installedMajor(surroundings, file, "effect") === undefined ? undefined : editor.graphOf(start).consult(file)
  )
  const { brands: asked } = session.settings
  const offered = census.brands.filter(({ sites }) =>
    sites.some(({ file, isFollower }) => !isFollower && start.texts.has(file))
  )
  requireKnownNames(asked ?? [], offered, census)

  const wanted = offered.filter(({ names }) => asked?.some((name) => names.has(name)) ?? true)
  const result = new Search(tools, census, wanted).run()
  const { revision, converted, left } = result

  const manual = [...left].flatMap(([brand, blockers]) => manualRemarks(tools, packages.root, brand, blockers))
  for (const draft of drafts) {
    draft.attempt(() =>
      handOver(
        session,
        tools,
        draft,
        result,
        manual.filter(({ file }) => file === draft.file)
      )
    )
    draft.isRelevant ||= /\b(as|from)?Newtype[<(]/.test(draft.text)
  }
  for (const [file, text] of revision.texts) {
    if (modules.isGenerated(file) && !isHelperModule(file)) session.created.set(file, text)
  }

  const note = (id: NoteId, detail?: string): void => void session.noteRequests.push({ id, detail })
  for (const { name } of converted) note("newtype-converted", name)
  for (const { name } of left.keys()) note("newtype-left", name)
  for (const file of workspace.sources.tooDeep) note("newtype-too-deep", relativePath(packages.root, hostOf(file)))
  if (usesPlugAndPlay(surroundings)) note("newtype-plug-and-play")
  if (offered.length === 0) note("newtype-none")
  if (converted.length === 0) return
  note("newtype-is-an-object")
  for (const file of uncheckedFiles(tools, result)) note("newtype-unchecked", relativePath(packages.root, hostOf(file)))
  session.nextSteps.add("Go through the review findings: each is a place where a brand was used as its carrier.")
}
