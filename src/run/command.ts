// The migrate command: runs a project, prints, and picks the exit code.
import fs from "node:fs"
import path from "node:path"
import { LEDGER_NAME } from "../ledger/ledger.js"
import { Refusal } from "../refusal.js"
import { terminalReport } from "../report/terminal.js"
import { unifiedDiff } from "../write/diff.js"
import type { ProjectOptions } from "./options.js"
import { migrateProject } from "./project.js"

export interface CommandOptions extends ProjectOptions {
  readonly check?: boolean | undefined
  readonly report?: string | undefined
}

export async function runCommand(options: CommandOptions): Promise<number> {
  if (options.report !== undefined && !options.report.endsWith(".json"))
    throw new Refusal(`${options.report}: a report's name must end in .json.`)
  const dryRun = options.dryRun === true || options.check === true
  const result = await migrateProject({ ...options, dryRun })
  const { report, changes } = result

  if (options.dryRun) process.stdout.write(unifiedDiff(fs.realpathSync(process.cwd()), changes))
  ;(options.dryRun ? process.stderr : process.stdout).write(
    terminalReport(result, options.paths?.length ? options.paths : ["."], dryRun)
  )
  if (options.report !== undefined) fs.writeFileSync(options.report, `${JSON.stringify(report, null, 2)}\n`)

  const hasWork = report.summary.manual > 0 || changes.some(({ file }) => path.basename(file) !== LEDGER_NAME)
  return report.summary.failed > 0 || (options.check && hasWork) ? 1 : 0
}
