// The migrate command: runs a project, prints, and picks the exit code.
import fs from "node:fs"
import path from "node:path"
import { isWithin, relativePath } from "../discover/paths.js"
import { LEDGER_NAME } from "../discover/root.js"
import { type Digest, plural } from "../report/digest.js"
import { reportWriter } from "../report/file.js"
import { progressBar } from "../report/progress.js"
import { coloursFor } from "../report/streams.js"
import { terminalReport } from "../report/terminal.js"
import { listed } from "../run/intake.js"
import type { ProjectOptions } from "../run/options.js"
import type { ProjectResult } from "../run/project.js"
import type { Change } from "../write/change.js"
import { baseOf, legibleDiff, unifiedDiff } from "../write/diff.js"
import { migrateProject } from "./project.js"
import { curbGrowthIfLarge, favourQuickCompiles } from "./v8-flags.js"

export interface CommandOptions extends ProjectOptions {
  readonly check?: boolean | undefined
  readonly report?: string | undefined
}

function headlineOf({ report, foundSchemaCode }: ProjectResult, { paths = [], dryRun }: ProjectOptions): string {
  const { scanned, changed, failed } = report.summary
  const looked = `looked at ${plural(scanned, "file")} in ${listed(paths.filter((each) => each !== ".")) || "this folder"}`
  const created = report.files.filter(({ status }) => status === "created").length
  const more = created === 0 ? "" : ` and ${dryRun ? "create" : "created"} ${created}`
  if (foundSchemaCode || changed + failed > 0)
    return `${dryRun ? "Would change" : "Changed"} ${plural(changed - created, "file")}${more}; ${looked}.`
  return `No Schema code found; ${looked}. If Schema comes from a package of your own, name it with --schema-module.`
}

const digestOf = (result: ProjectResult, options: ProjectOptions): Digest => ({
  title: "Schema migration",
  headline: headlineOf(result, options),
  findings: result.report.findings,
  failures: result.report.files.flatMap(({ file, error }) => (error === undefined ? [] : { file, error })),
  notes: result.report.notes.map(({ message }) => message),
  nextSteps: result.nextSteps
})

/** Returns what the user must know to apply it. */
function printDiff(changes: ReadonlyArray<Change>): Array<string> {
  const cwd = fs.realpathSync(process.cwd())
  const base = baseOf(cwd, changes)
  const { stdout } = process
  stdout.write(stdout.isTTY ? legibleDiff(base, changes, coloursFor(stdout)) : unifiedDiff(base, changes))
  if (stdout.isTTY || changes.every(({ file }) => isWithin(cwd, file))) return []
  return [`The diff reaches outside this folder: run \`git apply\` in ${relativePath(cwd, base)}/.`]
}

export async function runCommand(given: CommandOptions): Promise<number> {
  favourQuickCompiles()
  const writeReport = given.report === undefined ? undefined : reportWriter(given.report)
  const options = { ...given, dryRun: given.dryRun === true || given.check === true }
  const bar = progressBar("Migrating")
  function onProgress(done: number, total: number): void {
    curbGrowthIfLarge()
    bar?.update(done, total)
  }
  const result = await migrateProject({ ...options, log: console.error, onProgress }).finally(bar?.stop)
  const { report, changes } = result
  const digest = digestOf(result, options)

  const firstSteps = given.dryRun ? printDiff(changes) : given.check ? pendingIn(result) : []
  const output = given.dryRun ? process.stderr : process.stdout
  const nextSteps = [...firstSteps, ...result.nextSteps]
  output.write(terminalReport({ ...digest, nextSteps }, report.summary, coloursFor(output)))
  try {
    writeReport?.(digest, report)
  } catch (error) {
    console.error(`schema-codemod: --report ${given.report} cannot be written: ${(error as Error).message}`)
    return 1
  }

  const hasWork = report.summary.manual > 0 || changes.some(({ file }) => path.basename(file) !== LEDGER_NAME)
  return report.summary.failed > 0 || (given.check && hasWork) ? 1 : 0
}

/** `--check` prints no diff, so it names the files. */
function pendingIn({ report }: ProjectResult): Array<string> {
  const files = report.files.flatMap(({ file, status }) => (status === "changed" ? file : []))
  return files.length === 0 ? [] : [`Run without --check to migrate ${listed(files)}.`]
}
