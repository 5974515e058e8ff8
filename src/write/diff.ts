import path from "node:path"
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff"
import type { Change } from "./files.js"

/** A unified diff that `git apply` takes in `cwd`. */
export function unifiedDiff(cwd: string, changes: ReadonlyArray<Change>): string {
  return changes
    .map(({ file, before, after }) => {
      const name = path.relative(cwd, file).replaceAll(path.sep, "/")
      const from = before === undefined ? "/dev/null" : `a/${name}`
      return createTwoFilesPatch(from, `b/${name}`, before ?? "", after, undefined, undefined, {
        context: 3,
        headerOptions: FILE_HEADERS_ONLY
      })
    })
    .join("")
}
