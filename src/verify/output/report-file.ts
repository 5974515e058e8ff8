import fs from "node:fs"
import path from "node:path"
import writeFileAtomic from "write-file-atomic"
import { Refusal } from "../../refusal.js"
import type { VerifyReport } from "../types.js"

const formats: Readonly<Record<string, (report: VerifyReport) => string>> = {
  ".json": (report) => `${JSON.stringify(report, null, 2)}\n`
}

/** Refuses a bad name now, before the long part of the run. */
export function reportWriter(file: string): (report: VerifyReport) => Promise<void> {
  const render = formats[path.extname(file).toLowerCase()]
  if (!render) throw new Refusal(`--report ${file}: the name must end in ${Object.keys(formats).join(", ")}.`)
  if (fs.statSync(file, { throwIfNoEntry: false })?.isDirectory()) throw new Refusal(`--report ${file} is a folder.`)
  return async (report) => {
    fs.mkdirSync(path.dirname(file), { recursive: true })
    await writeFileAtomic(file, render(report))
  }
}
