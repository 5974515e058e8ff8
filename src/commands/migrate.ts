// The migrate command: runs a project, prints, and picks the exit code.
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { isWithin, relativePath } from "../discover/paths.js"
import { LEDGER_NAME } from "../discover/root.js"
import { type Digest, plural } from "../report/digest.js"
import { reportWriter } from "../report/file.js"
import { markdownReport } from "../report/markdown.js"
import { progressBar } from "../report/progress.js"
import { screenOf, wrapped } from "../report/screen.js"
import { coloursFor } from "../report/streams.js"
import { terminalReport } from "../report/terminal.js"
import type { HelperInUse } from "../report/types.js"
import { listed } from "../run/intake.js"
import type { ProjectOptions } from "../run/options.js"
import type { ProjectResult } from "../run/project.js"
import type { Change } from "../write/change.js"
import { baseOf, legibleDiff, unifiedDiff } from "../write/diff.js"
import { migrateProject } from "./project.js"
import { exampleFor, reviewOf, textReader } from "./review.js"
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

/** "manual" is for findings alone, so the rewrites of transforms of that kind get another word. */
const labelOf = (kind: string): string => (kind === "manual" ? "special case" : kind)

const helperLine = ({ name, count, builtin, differs }: HelperInUse): string =>
  `\`${name}\` (${count}), ${builtin === undefined ? "no built-in" : `nearest \`${builtin}\``}${differs && `: ${differs}`}`

const digestOf = (cwd: string, result: ProjectResult, options: ProjectOptions): Digest => ({
  title: options.all ? "Migration to effect 4" : "Schema migration",
  headline: headlineOf(result, options),
  counts: Object.entries(result.report.summary.rewrites).map(([kind, count]) => [labelOf(kind), count]),
  findings: result.report.findings,
  failures: result.report.files.flatMap(({ file, error }) => (error === undefined ? [] : { file, error })),
  notes: result.report.notes,
  helpers: result.report.helpers.map(helperLine),
  nextSteps: result.nextSteps,
  exampleFor,
  textOf: textReader(cwd, result),
  ...(options.traces ? reviewOf(cwd, result) : {})
})

/** A run that has written cannot be repeated for its report, so what the screen leaves out is kept in a file. */
function whereIsTheRest(digest: Digest, { report, dryRun }: CommandOptions): string {
  if (report !== undefined) return `All of it is in ${report}.`
  if (dryRun) return "For all of it, add `--report review.html`."
  const file = path.join(fs.mkdtempSync(path.join(os.tmpdir(), "schema-codemod-")), "report.md")
  fs.writeFileSync(file, markdownReport(digest))
  return `All of it is in ${file}.`
}

/** Returns what the user must know to apply it. */
function printDiff(cwd: string, changes: ReadonlyArray<Change>): Array<string> {
  const base = baseOf(cwd, changes)
  const { stdout } = process
  stdout.write(stdout.isTTY ? legibleDiff(base, changes, coloursFor(stdout)) : unifiedDiff(base, changes))
  if (stdout.isTTY || changes.every(({ file }) => isWithin(cwd, file))) return []
  return [`The diff reaches outside this folder: run \`git apply\` in ${relativePath(cwd, base)}/.`]
}

export async function runCommand(given: CommandOptions): Promise<number> {
  favourQuickCompiles()
  const writeReport = given.report === undefined ? undefined : reportWriter(given.report)
  const cwd = fs.realpathSync(process.cwd())
  const traces = given.report?.toLowerCase().endsWith(".html")
  const options = { ...given, traces, dryRun: given.dryRun === true || given.check === true }
  const bar = progressBar("Migrating")
  function onProgress(done: number, total: number): void {
    curbGrowthIfLarge()
    bar?.update(done, total)
  }
  const log = (line: string): void => console.error(wrapped(line, screenOf(process.stderr)))
  const result = await migrateProject({ ...options, log, onProgress }).finally(bar?.stop)
  const { report, changes } = result
  const digest = digestOf(cwd, result, options)

  const firstSteps = given.dryRun ? printDiff(cwd, changes) : given.check ? pendingIn(result) : []
  const output = given.dryRun ? process.stderr : process.stdout
  const nextSteps = [...firstSteps, ...result.nextSteps]
  const theRest = (): string => whereIsTheRest(digest, options)
  output.write(terminalReport({ ...digest, nextSteps }, coloursFor(output), screenOf(output), theRest))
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
