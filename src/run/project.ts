// A whole run: discover, migrate in memory, then write.
import fs from "node:fs"
import path from "node:path"
import { migrations } from "../../transforms/index.js"
import { discoverFiles, targetOf } from "../discover/files.js"
import { relativePath } from "../discover/paths.js"
import { isAsGenerated } from "../helpers/catalog.js"
import { HelperModules } from "../helpers/modules.js"
import { hashOf, isRewrite } from "../ledger/ledger.js"
import { isScript } from "../parse/kinds.js"
import { readSource } from "../parse/read.js"
import { Refusal } from "../refusal.js"
import { buildReport } from "../report/build.js"
import type { Finding, Report } from "../report/types.js"
import { type Change, isReadOnly } from "../write/change.js"
import { commit } from "../write/commit.js"
import { uncommitted } from "../write/uncommitted.js"
import { listed, takeIn } from "./intake.js"
import { runMigrations } from "./migrate.js"
import { type ProjectOptions, settingsOf } from "./options.js"
import { changeOf, giveUpOn, isOwnWork, recordOf, rememberFailures, undoOf } from "./results.js"
import { selectTransforms } from "./select.js"
import type { SessionStart } from "./session.js"
import { shareOut } from "./workers/share-out.js"
import { type Opened, Workspace } from "./workspace.js"

export interface ProjectResult {
  readonly report: Report
  /** What was written, or in a dry run would be, the ledger and helper modules included. */
  readonly changes: ReadonlyArray<Change>
  readonly nextSteps: ReadonlyArray<string>
  /** Whether any file has code that a migration is about, in any version. */
  readonly foundSchemaCode: boolean
}

type Run = ReadonlyMap<string, Opened>

/** By file, for the files that have one. */
function collect<Value>(
  files: Iterable<readonly [string, Opened]>,
  valueOf: (opened: Opened) => Value | undefined
): Map<string, Value> {
  const entries = Array.from(files, ([file, opened]) => [file, valueOf(opened)] as const)
  return new Map(entries.filter((entry): entry is [string, Value] => entry[1] !== undefined))
}

function folderAt(given: string): string {
  if (!fs.statSync(given, { throwIfNoEntry: false })?.isDirectory()) throw new Refusal(`${given} is not a folder.`)
  return fs.realpathSync(given)
}

/** A killed run may have created it already. */
function creationOf([file, after]: readonly [string, string]): Array<Change> {
  const { text: before, encoding } = fs.existsSync(file) ? readSource(file) : { text: undefined, encoding: undefined }
  return before === after ? [] : [{ file, before, after, encoding }]
}

function refuseUncommitted(cwd: string, run: Run, changes: ReadonlyArray<Change>): void {
  const atRisk = changes.filter(({ file, before }) => {
    const opened = run.get(file)
    return before !== undefined && !(opened && isOwnWork(opened)) && !isAsGenerated(before)
  })
  const edited = uncommitted(atRisk.map(({ file }) => file)).map((file) => relativePath(cwd, file))
  if (edited.length === 0) return
  throw new Refusal(
    `Nothing was changed, because of uncommitted edits in ${listed(edited)}.\n` +
      "Commit or stash them, so that the migration is a diff of its own, or pass --force."
  )
}

const migratedIn = (run: Run): Array<string> =>
  [...run.values()]
    .filter((opened) => opened.draft.error === undefined && recordOf(opened)?.some(isRewrite))
    .map(({ draft }) => draft.file)

/** Finds effect 4 now, while a refusal still leaves everything as it was. */
async function prepareTypecheck(
  cwd: string,
  files: ReadonlyArray<string>,
  { log = () => {} }: ProjectOptions
): Promise<() => Promise<Array<Finding>>> {
  if (files.length === 0) return async () => []
  const { locateEffect } = await import("../verify/effect-install.js")
  const folders = [...files.map((file) => path.dirname(file)), cwd]
  const { folder } = await locateEffect({ major: 4, given: undefined, folders, log })
  return async () => (await import("../typecheck/index.js")).typecheck({ cwd, files, v4: folder, log })
}

/** Throws a `Refusal`, with nothing touched, on bad options or if going on could lose work. */
export async function migrateProject(options: ProjectOptions = {}): Promise<ProjectResult> {
  const cwd = folderAt(options.cwd ?? process.cwd())
  const settings = settingsOf(options)
  const selected = selectTransforms(options.only, options.skip ?? [])
  const targets = (options.paths?.length ? options.paths : ["."]).map((given) => targetOf(cwd, given))
  const workspace = new Workspace(cwd, targets, settings.schemaModules)
  const found = discoverFiles(workspace.tree, cwd, targets, options.ignore ?? [])
  const isOptIn = migrations.some((each) => each.isOptIn && each.transforms.some(({ id }) => selected.has(id)))
  const recipe = hashOf(JSON.stringify([settings, [...selected].sort()]))
  const { run, passedOver, settle } = takeIn(workspace, cwd, found, isOptIn, recipe)

  const helpers = new HelperModules(workspace)
  const partsByFile = new Map([...run].map(([file, { parts }]) => [file, parts]))
  const start: SessionStart = {
    settings,
    selected,
    drafts: [...partsByFile.values()].flat(),
    helperSpecifier: (file) => helpers.specifierFor(file),
    surroundings: workspace.surroundingsOf(partsByFile, passedOver),
    onProgress: options.onProgress
  }
  const session = await runMigrations(start, (migration, current) =>
    shareOut(migration, current, workspace, { cwd, targets, passedOver }, options.jobs)
  )
  for (const { fold } of [...run.values(), ...workspace.bystanders.values()]) fold()
  const notes = [...session.notes, ...settle()]
  if (!isOptIn) rememberFailures([...run.values()], workspace.packages)

  const drafts = [...run.values()].map(({ draft }) => draft)
  const onFailure = (file: string, cause: string): void => giveUpOn(run.get(file) as Opened, cause)
  const sources = (): Array<Change> => [...collect(run, changeOf).values()]
  const ledgers = (): Array<Change> =>
    workspace.ledgers.changesFor([...collect([...run, ...workspace.bystanders], recordOf)])
  for (const { file } of sources()) if (isReadOnly(file)) onFailure(file, "cannot be written: it is read-only")
  const generated = [...helpers.changes(drafts, onFailure), ...[...session.created].flatMap(creationOf)]

  if (!options.dryRun && !options.force) refuseUncommitted(cwd, run, [...sources(), ...generated])
  const checked = options.typecheck ? [...migratedIn(run), ...generated.map(({ file }) => file)].filter(isScript) : []
  const typecheck = await prepareTypecheck(cwd, checked, options)
  if (!options.dryRun) {
    const undo = collect(run, (opened) => undoOf(opened, recipe))
    commit(workspace.journal, { sources: sources(), generated, undo, ledgers, onFailure })
  }

  return {
    report: buildReport(cwd, { scanned: found.files.length, drafts, generated, typeErrors: await typecheck(), notes }),
    changes: [...sources(), ...generated, ...ledgers()],
    nextSteps: [...session.nextSteps],
    foundSchemaCode: drafts.some(({ isRelevant }) => isRelevant)
  }
}
