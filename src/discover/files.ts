// From the paths on the command line to the files of a run.
import fs from "node:fs"
import path from "node:path"
import { globSync, isDynamicPattern } from "tinyglobby"
import { Refusal } from "../refusal.js"

const SOURCE = /\.[cm]?[jt]sx?$/

export function discoverFiles(cwd: string, paths: ReadonlyArray<string>, ignore: ReadonlyArray<string>): Array<string> {
  const glob = (pattern: string, folder: string): Array<string> =>
    globSync(pattern, {
      cwd: folder,
      absolute: true,
      ignore: ["**/node_modules", ...ignore],
      followSymbolicLinks: false
    }).filter((file) => SOURCE.test(file))
  const files = paths.flatMap((given) => {
    const absolute = path.resolve(cwd, given)
    const stats = fs.statSync(absolute, { throwIfNoEntry: false })
    if (stats) return stats.isDirectory() ? glob("**", absolute) : [absolute]
    const matches = isDynamicPattern(given) ? glob(given, cwd) : []
    if (matches.length === 0)
      throw new Refusal(`${given}: no such file, folder or match. Give files, folders or globs, relative to ${cwd}.`)
    return matches
  })
  return [...new Set(files.map((file) => fs.realpathSync(file)))].sort()
}
