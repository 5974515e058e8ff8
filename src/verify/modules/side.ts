import path from "node:path"
import { isInstalled } from "../../discover/paths.js"
import type { EffectInstall } from "../effect-install.js"
import { soundManifest } from "../../discover/manifest.js"

/** A tree of project files: the snapshot of the base commit, or the work tree. */
export interface Tree {
  readonly root: string
  /** Where packages are installed, and where files that git ignores are. */
  readonly workTree: string
  /** The folder of each package in the tree, by name. */
  readonly workspaces: Readonly<Record<string, string>>
}

/** One half of the comparison. */
export interface Side extends Tree {
  readonly effect: EffectInstall
}

export function describeTree(root: string, workTree: string, files: ReadonlyArray<string>): Tree {
  const packages = files
    .filter((file) => path.basename(file) === "package.json" && !isInstalled(file))
    // Of two packages with one name, the one nearer the root wins.
    .sort((a, b) => b.length - a.length)
    .flatMap((file) => {
      const folder = path.join(root, path.dirname(file))
      const name = soundManifest(folder)?.name
      return typeof name === "string" ? [[name, folder] as const] : []
    })
  return { root, workTree, workspaces: Object.fromEntries(packages) }
}
