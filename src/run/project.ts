// A whole run: discover, migrate in memory, then write.
import fs from "node:fs"
import path from "node:path"
import { discoverFiles } from "../discover/files.js"
import { findRoot, Packages } from "../discover/packages.js"
import { createChecker } from "../facts/checker.js"
import { HelperModules } from "../helpers/modules.js"
import { hashOf, Ledger, LEDGER_NAME, type Run } from "../ledger/ledger.js"
import { buildReport } from "../report/build.js"
import type { Report } from "../report/types.js"
import { createLocator } from "../resolve/locate.js"
import { type Change, readSource, writeChanges } from "../write/files.js"
import { Draft } from "./draft.js"
import { runMigrations } from "./migrate.js"
import { type ProjectOptions, settingsOf } from "./options.js"
import { selectTransforms } from "./select.js"

export interface ProjectResult {
  readonly report: Report
  /** What was written, or in a dry run would be, the ledger and helper modules included. */
  readonly changes: ReadonlyArray<Change>
  readonly nextSteps: ReadonlyArray<string>
  /** Whether any file has code that a migration is about, in any version. */
  readonly foundSchemaCode: boolean
}

function openDraft(file: string, ledger: Ledger): Draft {
  try {
    const text = readSource(file)
    return new Draft(file, text, ledger.historyOf(file, text))
  } catch (error) {
    const draft = new Draft(file, "")
    draft.fail((error as Error).message)
    return draft
  }
}

function historiesOf(drafts: ReadonlyArray<Draft>): Map<string, ReadonlyArray<Run>> {
  return new Map(
    drafts.flatMap(({ file, original, text, ran, history, error }) => {
      const run = { ran: [...ran].sort(), before: hashOf(original), after: hashOf(text) }
      const isNews = ran.size > 0 || original !== text
      const runs = isNews
        ? [...history.done.filter((earlier) => earlier.ran.length > 0), run]
        : history.undone.length > 0
          ? []
          : history.done
      return error === undefined && runs.length > 0 ? [[file, runs] as const] : []
    })
  )
}

export async function migrateProject(options: ProjectOptions = {}): Promise<ProjectResult> {
  const cwd = fs.realpathSync(options.cwd ?? process.cwd())
  const selected = selectTransforms(options.only, options.skip ?? [])
  const paths = options.paths?.length ? options.paths : ["."]
  const files = discoverFiles(cwd, paths, options.ignore ?? [])
  const first = path.resolve(cwd, paths[0] ?? ".")
  const root = findRoot(
    fs.statSync(first, { throwIfNoEntry: false })?.isDirectory()
      ? fs.realpathSync(first)
      : path.dirname(files[0] ?? first),
    LEDGER_NAME
  )
  const ledger = new Ledger(root)
  const packages = new Packages(root)
  const locate = createLocator(packages)
  const drafts = files.map((file) => openDraft(file, ledger))
  const helpers = new HelperModules(packages, drafts)

  const inRun = new Set(files)
  const bystanders = new Map<string, ReadonlyArray<Draft>>()
  const bystandersOf = (folder: string): ReadonlyArray<Draft> => {
    const isBystander = (file: string): boolean => !inRun.has(file) && packages.of(file).folder === folder
    const found =
      bystanders.get(folder) ??
      discoverFiles(folder, ["."], [])
        .filter(isBystander)
        .map((file) => openDraft(file, ledger))
    bystanders.set(folder, found)
    return found
  }

  const session = await runMigrations({
    settings: settingsOf(options),
    drafts,
    selected,
    helperSpecifier: (file) => helpers.specifierFor(file),
    surroundings: {
      packages,
      bystandersOf,
      hasLostFiles: ledger.hasLostFiles,
      hostFor: (texts) => ({ locate, askChecker: createChecker(texts, packages) })
    }
  })

  const generated = [
    ...helpers.changes(),
    ...[...session.created].map(([file, after]) => ({ file, before: undefined, after }))
  ]
  const renderLedger = (): string | undefined =>
    ledger.render(historiesOf([...drafts, ...[...bystanders.values()].flat()]))
  const plan = { ledger: { file: ledger.file, before: ledger.text, render: renderLedger }, generated, drafts }
  const changes = writeChanges(plan, options.dryRun === true)
  return {
    report: buildReport(
      cwd,
      drafts,
      changes.filter((change) => generated.includes(change)),
      session.notes
    ),
    changes,
    nextSteps: [...session.nextSteps],
    foundSchemaCode: drafts.some(({ isRelevant }) => isRelevant)
  }
}
