// A project's files as git would see them, each folder read once.
import fs from "node:fs"
import path from "node:path"
import ignore, { type Ignore } from "ignore"
import { memo, once } from "../support/memo.js"
import { readSource } from "../parse/read.js"
import { excludeFilesOf, trackedDespiteRules } from "./git.js"
import { foldersUp, isInstalled, isWithin, relativePath } from "./paths.js"
import { repositoryOf } from "./root.js"

const NEVER_ENTERED = /^(node_modules|\.git|\.hg|\.jj|\.svn|\.yarn|\.pnpm-store|\.pnp\..*)$/

interface Rules {
  readonly folder: string
  readonly patterns: Ignore
}

export interface Walk {
  /** Real paths. */
  readonly files: ReadonlyArray<string>
  /** The paths by which links led to some of them. */
  readonly aliases: ReadonlyMap<string, string>
  /** Nested repositories, and links that lead out of the project. */
  readonly foreign: ReadonlyArray<string>
  readonly unreadable: ReadonlyMap<string, string>
}

function readRules(folder: string, name: string): Array<Rules> {
  const file = path.resolve(folder, name)
  try {
    return fs.existsSync(file) ? [{ folder, patterns: ignore({ ignorecase: false }).add(readSource(file).text) }] : []
  } catch {
    // git passes over such a file too.
    return []
  }
}

const verdictOf = ({ folder, patterns }: Rules, file: string, isFolder: boolean): ReturnType<Ignore["test"]> => {
  const name = relativePath(folder, file) + (isFolder ? "/" : "")
  return ignore.isPathValid(name) ? patterns.test(name) : { ignored: false, unignored: false }
}

/** `undefined` for a link that leads nowhere, or in a circle. */
function follow(link: string): { readonly file: string; readonly kind: fs.Stats } | undefined {
  try {
    return { file: fs.realpathSync(link), kind: fs.statSync(link) }
  } catch {
    return undefined
  }
}

export class Tree {
  private readonly repository: string | undefined

  /** `isLoose`: nothing marks `root` as a project, so only what the user names is searched. */
  constructor(
    readonly root: string,
    private readonly isLoose: boolean
  ) {
    this.repository = repositoryOf(root)
  }

  /** Innermost first. Rules that ignore the folder itself no longer count: whoever is in it asked to be. */
  private readonly rulesIn: (folder: string) => ReadonlyArray<Rules> = memo((folder) => {
    const own = readRules(folder, ".gitignore")
    if (fs.existsSync(path.join(folder, ".git")))
      return [...own, ...excludeFilesOf(folder).flatMap((file) => readRules(folder, file))]
    const parent = path.dirname(folder)
    if (parent === folder || !isWithin(this.repository ?? this.root, parent)) return own
    return [...own, ...this.rulesIn(parent).filter((rules) => !verdictOf(rules, folder, true).ignored)]
  })

  private isIgnored(file: string, isFolder: boolean): boolean {
    if (NEVER_ENTERED.test(path.basename(file))) return true
    for (const rules of this.rulesIn(path.dirname(file))) {
      const { ignored, unignored } = verdictOf(rules, file, isFolder)
      if (ignored || unignored) return ignored
    }
    return false
  }

  private isHidden(file: string, isFolder: boolean): boolean {
    return file !== this.root && (this.isIgnored(file, isFolder) || this.isHidden(path.dirname(file), true))
  }

  /** Whether a clone would lack the file. It need not exist yet. */
  isLeftOut(file: string): boolean {
    return isWithin(this.root, file) && this.isHidden(file, false) && !this.tracked().includes(file)
  }

  private readonly tracked = once((): ReadonlyArray<string> =>
    (this.repository === undefined ? [] : trackedDespiteRules(this.root)).filter(
      (file) =>
        !relativePath(this.root, file)
          .split("/")
          .some((name) => NEVER_ENTERED.test(name)) &&
        follow(file)?.file === file &&
        fs.statSync(file).isFile()
    )
  )

  private readonly entriesOf = memo((folder: string): ReadonlyArray<fs.Dirent> | Error => {
    try {
      return fs
        .readdirSync(folder, { withFileTypes: true })
        .filter((entry) => !this.isIgnored(path.join(folder, entry.name), entry.isDirectory()))
    } catch (error) {
      return error as Error
    }
  })

  /** `start` is a real path. */
  walk(start: string, skips: (path: string) => boolean = () => false): Walk {
    const files = new Set<string>()
    const aliases = new Map<string, string>()
    const foreign: Array<string> = []
    const unreadable = new Map<string, string>()
    const folders = new Map([[start, start]])
    for (const [folder, reachedAs] of folders) {
      const entries = this.entriesOf(folder)
      if (entries instanceof Error) unreadable.set(folder, entries.message)
      for (const entry of entries instanceof Error ? [] : entries) {
        const own = path.join(folder, entry.name)
        const alias = folder === reachedAs ? own : path.join(reachedAs, entry.name)
        const target = entry.isSymbolicLink() ? follow(own) : { file: own, kind: entry }
        if (!target || skips(alias) || (target.file !== alias && skips(target.file))) continue
        const { file, kind } = target
        const isFolder = kind.isDirectory()
        if (file !== own && !isWithin(this.root, file)) {
          if (!isInstalled(file) && !isWithin(file, start)) foreign.push(own)
        } else if (file !== own && (this.isHidden(file, isFolder) || isWithin(file, start))) continue
        else if (isFolder && this.repository !== undefined && fs.existsSync(path.join(file, ".git"))) foreign.push(own)
        else if (isFolder) folders.set(file, folders.get(file) ?? (isWithin(start, file) ? file : alias))
        else if (kind.isFile()) files.add(file)
        if (alias !== file && !isFolder) aliases.set(file, alias)
      }
    }
    const isReached = (file: string): boolean =>
      isWithin(start, file) && !foldersUp(file).some((each) => each !== start && isWithin(start, each) && skips(each))
    for (const file of this.tracked().filter(isReached)) files.add(file)
    return { files: [...files], aliases, foreign, unreadable }
  }

  /** What there is around the files of a run. */
  readonly filesIn = memo(
    (folder: string): ReadonlyArray<string> =>
      this.walk(folder, (file) => this.isLoose && folder === this.root && path.dirname(file) !== folder).files
  )
}
