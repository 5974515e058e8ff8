// The migrate command: runs a project, prints, and picks the exit code.
import fs from "node:fs"
import path from "node:path"
import picocolors from "picocolors"
import { LEDGER_NAME } from "../ledger/ledger.js"
import { type Digest, plural } from "../report/digest.js"
import { reportWriter } from "../report/file.js"
import { terminalReport } from "../report/terminal.js"
import { unifiedDiff } from "../write/diff.js"
import type { ProjectOptions } from "./options.js"
import { migrateProject, type ProjectResult } from "./project.js"

export interface CommandOptions extends ProjectOptions {
  readonly check?: boolean | undefined
  readonly report?: string | undefined
}

function digestOf({ report, nextSteps, foundSchemaCode }: ProjectResult, { paths, dryRun }: ProjectOptions): Digest {
  const { summary, files, findings, notes } = report
  const looked = `looked at ${plural(summary.scanned, "file")} in ${paths?.join(", ") || "."}`
  return {
    title: "Schema migration",
    headline: foundSchemaCode
      ? `${dryRun ? "Would change" : "Changed"} ${plural(summary.changed, "file")}; ${looked}.`
      : `No Schema code found; ${looked}. If Schema comes from a package of your own, name it with --schema-module.`,
    findings,
    failures: files.flatMap(({ file, error }) => (error === undefined ? [] : { file, error })),
    notes: notes.map(({ message }) => message),
    nextSteps
  }
}

export async function runCommand(given: CommandOptions): Promise<number> {
  const writeReport = given.report === undefined ? undefined : reportWriter(given.report)
  const options = { ...given, dryRun: given.dryRun === true || given.check === true }
  const result = await migrateProject(options)
  const { report, changes } = result
  const digest = digestOf(result, options)

  if (given.dryRun) process.stdout.write(unifiedDiff(fs.realpathSync(process.cwd()), changes))
  const output = given.dryRun ? process.stderr : process.stdout
  output.write(terminalReport(digest, report.summary, picocolors.createColors(false)))
  writeReport?.(digest, report)

  const hasWork = report.summary.manual > 0 || changes.some(({ file }) => path.basename(file) !== LEDGER_NAME)
  return report.summary.failed > 0 || (given.check && hasWork) ? 1 : 0
}
