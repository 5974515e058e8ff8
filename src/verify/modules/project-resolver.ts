// Which of the project's own files an import means, on one side of the comparison.
import fs from "node:fs"
import path from "node:path"
import { Packages } from "../../discover/packages.js"
import { isInstalled, isWithin } from "../../discover/paths.js"
import { Tree as Folders } from "../../discover/tree.js"
import { createLocator } from "../../resolve/locate.js"
import { memo } from "../../support/memo.js"
import type { Tree } from "./side.js"

/** Per tree, not per folder: a library caller may verify, edit and verify again. */
const locatorsOf = memo((_tree: Tree) =>
  memo((root: string) => createLocator(new Packages(new Folders(root, false)), () => true))
)

/** The same place in the work tree. */
export function inWorkTree(tree: Tree, file: string): string {
  return isWithin(tree.root, file) ? path.join(tree.workTree, path.relative(tree.root, file)) : file
}

export function resolveInProject(tree: Tree, specifier: string, importer: string): string | undefined {
  const locatorOf = locatorsOf(tree)
  // What the commit lacks may be generated code or a submodule, which only the work tree has.
  const file =
    locatorOf(tree.root)(specifier, importer) ?? locatorOf(tree.workTree)(specifier, inWorkTree(tree, importer))
  if (file === undefined || isInstalled(file)) return undefined
  const committed = path.join(tree.root, path.relative(tree.workTree, file))
  return !isWithin(tree.root, file) && isWithin(tree.workTree, file) && fs.existsSync(committed) ? committed : file
}
