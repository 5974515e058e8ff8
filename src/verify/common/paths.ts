import fs from "node:fs"
import path from "node:path"
import { foldersUp } from "../../discover/paths.js"
import { isScript } from "../../parse/kinds.js"

export const isRunnable = (file: string): boolean => isScript(file) && !/\.d\.[cm]?ts$/.test(file)

/** The real folder of the package that an import of `name` from `folder` reaches. */
export function installedPackage(name: string, folder: string): string | undefined {
  const found = foldersUp(folder)
    .map((ancestor) => path.join(ancestor, "node_modules", name))
    .find((candidate) => fs.existsSync(candidate))
  return found && fs.realpathSync(found)
}
