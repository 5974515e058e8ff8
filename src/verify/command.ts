import { reportWriter } from "../report/file.js"
import { progressBar } from "../report/progress.js"
import { coloursFor } from "../report/streams.js"
import { verify, type VerifyOptions } from "./index.js"
import { digestOf } from "./output/digest.js"
import { renderTerminal } from "./output/terminal.js"

export interface CommandOptions extends VerifyOptions {
  readonly report?: string
}

const signalExitCodes = { SIGINT: 130, SIGTERM: 143 }

/** Returns the exit code. */
export async function runCommand(paths: ReadonlyArray<string>, options: CommandOptions): Promise<number> {
  const writeReport = options.report === undefined ? undefined : reportWriter(options.report)
  // Exiting, unlike dying of the signal, stops the children and removes the snapshot.
  for (const [signal, code] of Object.entries(signalExitCodes)) process.once(signal, () => process.exit(code))
  const bar = progressBar("Comparing")
  const report = await verify({ ...options, paths, log: console.error, onProgress: bar?.update }).finally(bar?.stop)
  process.stdout.write(renderTerminal(report, coloursFor(process.stdout)))
  writeReport?.(digestOf(report), report)
  if (report.summary.schemas === 0) return 2
  return report.summary.differ + report.summary.notLoaded > 0 ? 1 : 0
}
