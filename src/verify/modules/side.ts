import type { EffectInstall } from "../common/installs.js"

/** A tree of project files: the snapshot of the base commit, or the work tree. */
export interface Tree {
  readonly root: string
  /** Where packages are installed, and where files that git ignores are. */
  readonly workTree: string
}

/** One half of the comparison. */
export interface Side extends Tree {
  readonly effect: EffectInstall
  /** A folder with the @effect/* packages that the project lacks for this version. */
  readonly companions?: string | undefined
}
