// `--report <file>`, for any command.
import fs from "node:fs"
import path from "node:path"
import { foldersUp } from "../discover/paths.js"
import { Refusal } from "../support/refusal.js"
import { ownStagingOf, replaceFile } from "../write/atomic.js"
import type { Digest } from "./digest.js"
import { markdownReport } from "./markdown.js"
import { reviewPage } from "./page/index.js"
import { sarifReport } from "./sarif.js"

const FORMATS: Readonly<Record<string, (digest: Digest, report: object) => string>> = {
  ".html": reviewPage,
  ".json": (_, report) => `${JSON.stringify(report, null, 2)}\n`,
  ".md": markdownReport,
  ".sarif": sarifReport
}

function obstacleTo(file: string): string | undefined {
  const [nearest = file] = foldersUp(file).filter((each) => fs.existsSync(each))
  const isFolder = fs.statSync(nearest).isDirectory()
  if (nearest === file ? isFolder : !isFolder) return `${nearest} is a ${isFolder ? "folder" : "file"}`
  try {
    for (const each of isFolder ? [nearest] : [file, path.dirname(file)]) fs.accessSync(each, fs.constants.W_OK)
    return undefined
  } catch (error) {
    return (error as Error).message
  }
}

/** Refuses a bad path now, before anything is touched. The writer takes a digest, and the report for JSON. */
export function reportWriter(file: string): (digest: Digest, report: object) => void {
  const render = FORMATS[path.extname(file).toLowerCase()]
  if (!render) throw new Refusal(`--report ${file}: the name must end in ${Object.keys(FORMATS).join(", ")}.`)
  const obstacle = obstacleTo(path.resolve(file))
  if (obstacle !== undefined) throw new Refusal(`--report ${file} cannot be written: ${obstacle}.`)
  return (digest, report) => replaceFile(file, render(digest, report), ownStagingOf)
}
