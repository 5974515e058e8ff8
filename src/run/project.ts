// A whole run: discover, migrate in memory, then write.
import fs from "node:fs"
import { discoverFiles, targetOf } from "../discover/files.js"
import { packageManagerOf } from "../discover/manager.js"
import { relativePath } from "../discover/paths.js"
import { isAsGenerated } from "../helpers/catalog.js"
import { HelperModules } from "../helpers/modules.js"
import { hashOf, isRewrite } from "../ledger/ledger.js"
import { isScript } from "../parse/kinds.js"
import { readSource } from "../parse/read.js"
import type { Finding, Report, Rewrite } from "../report/types.js"
import { Refusal } from "../support/refusal.js"
import { type Change, isReadOnly } from "../write/change.js"
import { commit } from "../write/commit.js"
import { uncommitted } from "../write/uncommitted.js"
import type { Draft } from "./draft.js"
import { rewritesOf } from "./findings.js"
import { formatRun } from "./formatting.js"
import { ignoredLedgers, listed, takeIn } from "./intake.js"
import { runMigrations } from "./migrate.js"
import type { Suite } from "./migration.js"
import { type ProjectOptions, settingsOf } from "./options.js"
import { snapshot } from "./pass.js"
import { buildReport } from "./report.js"
import { changeOf, giveUpOn, isOwnWork, isTouched, recordOf, rememberFailures, undoOf } from "./results.js"
import { selectTransforms } from "./select.js"
import type { SessionStart } from "./session.js"
import { shareOut } from "./share-out.js"
import { type Opened, Workspace } from "./workspace.js"

export interface ProjectResult {
  readonly report: Report
  /** What was written, or in a dry run would be, the ledger and helper modules included. */
  readonly changes: ReadonlyArray<Change>
  /** The place of each rewrite, if `traces` asks for them. */
  readonly rewrites: ReadonlyArray<Rewrite>
  readonly nextSteps: ReadonlyArray<string>
  /** Whether any file has code that a migration is about, in any version. */
  readonly foundSchemaCode: boolean
}

/** What a run is handed by its entry point. */
export interface Runner extends Suite {
  /** A module that calls `serve` with the same suite. Without one, a run keeps to one thread. */
  readonly workerEntry?: URL
  /** For `typecheck`. It may refuse while nothing is written yet, and its result is called afterwards. */
  readonly prepareCheck?: (
    cwd: string,
    files: ReadonlyArray<string>,
    options: ProjectOptions
  ) => Promise<() => Promise<Array<Finding>>>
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

function refuseUncommitted({ helpers }: Suite, cwd: string, run: Run, changes: ReadonlyArray<Change>): void {
  const atRisk = changes.filter(({ file, before }) => {
    const opened = run.get(file)
    return before !== undefined && !(opened && isOwnWork(opened)) && !isAsGenerated(helpers(), before)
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

/** Throws a `Refusal`, with nothing touched, on bad options or if going on could lose work. */
export async function runProject(runner: Runner, options: ProjectOptions = {}): Promise<ProjectResult> {
  const cwd = folderAt(options.cwd ?? process.cwd())
  const settings = settingsOf(options)
  const selected = selectTransforms(runner, options)
  const targets = (options.paths?.length ? options.paths : ["."]).map((given) => targetOf(cwd, given))
  const workspace = new Workspace(runner.library, cwd, targets, settings.schemaModules)
  const found = discoverFiles(workspace.tree, cwd, targets, options.ignore ?? [])
  const isOptIn = runner.migrations.some((each) => each.isOptIn && each.transforms.some(({ id }) => selected.has(id)))
  const recipe = hashOf(JSON.stringify([{ ...settings, traces: undefined }, [...selected].sort()]))
  const { run, passedOver, settle } = takeIn(workspace, cwd, found, isOptIn, recipe)

  const helpers = new HelperModules(workspace, runner.helpers)
  const partsByFile = new Map([...run].map(([file, { parts }]) => [file, parts]))
  const besideSources = new Map<string, Opened>()
  function open(file: string): Draft {
    const opened = besideSources.get(file) ?? workspace.open(file, recipe)
    besideSources.set(file, opened)
    return opened.draft
  }
  const start: SessionStart = {
    settings,
    selected,
    drafts: [...partsByFile.values()].flat(),
    helperSpecifier: (file) => helpers.specifierFor(file),
    movedSpecifiers: helpers.movedSpecifiers,
    surroundings: workspace.surroundingsOf(partsByFile, passedOver),
    settingsFiles: { open, scopeOf: found.scopeOf, nameOf: (file) => relativePath(cwd, file) },
    packageManager: await packageManagerOf(
      workspace.packages.of(found.files[0] ?? cwd).folder,
      workspace.packages.root
    ),
    onProgress: options.onProgress,
    log: options.log
  }
  const session = await runMigrations(runner, start, (migrations, current) =>
    shareOut(migrations, current, workspace, { cwd, targets, passedOver }, runner.workerEntry, options.jobs)
  )
  for (const { fold } of [...run.values(), ...workspace.bystanders.values()]) fold()
  const notes = [...session.notes, ...settle()]
  if (!isOptIn) rememberFailures([...run.values()], workspace.packages)
  // They are written last, so that a killed run leaves no package ahead of its files.
  for (const [file, opened] of besideSources) if (isTouched(opened)) run.set(file, opened)

  const drafts = [...run.values()].map(({ draft }) => draft)
  const onFailure = (file: string, cause: string): void => giveUpOn(run.get(file) as Opened, cause)
  const sources = (): Array<Change> => [...collect(run, changeOf).values()]
  const ledgers = (): Array<Change> =>
    workspace.ledgers.changesFor([...collect([...run, ...workspace.bystanders], recordOf)])
  for (const { file } of sources()) if (isReadOnly(file)) onFailure(file, "cannot be written: it is read-only")
  const written = [
    ...helpers.changes(drafts, snapshot(session), onFailure),
    ...[...session.created].flatMap(creationOf)
  ]
  const formatted = options.format ? await formatRun(cwd, drafts, written) : undefined
  const generated = formatted?.generated ?? written

  if (!options.dryRun && !options.force) refuseUncommitted(runner, cwd, run, [...sources(), ...generated])
  const checked = options.typecheck ? [...migratedIn(run), ...generated.map(({ file }) => file)].filter(isScript) : []
  const typecheck = await runner.prepareCheck?.(cwd, checked, options)
  if (!options.dryRun) {
    const undo = collect(run, (opened) => undoOf(opened, recipe))
    commit(workspace.journal, { sources: sources(), generated, undo, ledgers, onFailure })
  }

  const ledgerChanges = ledgers()
  return {
    report: buildReport(runner, cwd, {
      scanned: found.files.length,
      drafts,
      generated,
      typeErrors: (await typecheck?.()) ?? [],
      notes: [...notes, ...(formatted?.notes ?? []), ...ignoredLedgers(workspace, cwd, ledgerChanges)]
    }),
    rewrites: drafts.flatMap((draft) => rewritesOf(draft, relativePath(cwd, draft.file))),
    changes: [...sources(), ...generated, ...ledgerChanges],
    nextSteps: [...session.nextSteps],
    foundSchemaCode: drafts.some(({ isRelevant }) => isRelevant)
  }
}
