// From the paths on the command line to the files of a run.
import fs from "node:fs"
import path from "node:path"
import picomatch from "picomatch"
import { isMarkdown, isSource, SUPPORTED } from "../parse/kinds.js"
import { Refusal } from "../support/refusal.js"
import { foldersUp, isInstalled, isWithin, relativePath } from "./paths.js"
import type { Tree } from "./tree.js"

/** A path from the command line: a real file or folder, and for a glob the pattern below it. */
export interface Target {
  readonly given: string
  readonly start: string
  readonly isFile: boolean
  readonly pattern?: string
}

export interface Discovery {
  /** Real paths, sorted. */
  readonly files: ReadonlyArray<string>
  /** Those that the user named one by one. */
  readonly named: ReadonlySet<string>
  readonly foreign: ReadonlyArray<string>
  readonly unreadable: ReadonlyMap<string, string>
  /** How any file stands to the paths that were given. */
  readonly scopeOf: (file: string) => "within" | "beyond" | "ignored"
}

const notFound = (given: string, cwd: string): Refusal =>
  new Refusal(`${given}: no such file, folder or match. Give files, folders or globs, relative to ${cwd}.`)

/** What exists is taken literally, so `app/[id]/*.ts` needs no escapes. The rest, if any, is the pattern. */
function split(cwd: string, given: string): { readonly start: string; readonly pattern: string } {
  const absolute = path.resolve(cwd, given)
  const existing = foldersUp(absolute).find((each) => fs.existsSync(each)) ?? cwd
  return { start: fs.realpathSync(existing), pattern: relativePath(existing, absolute) }
}

export function targetOf(cwd: string, given: string): Target {
  const { start, pattern } = split(cwd, given)
  const stats = fs.statSync(start)
  if (pattern === "" && (stats.isFile() || stats.isDirectory())) return { given, start, isFile: stats.isFile() }
  if (!stats.isDirectory() || !picomatch.scan(pattern).isGlob) throw notFound(given, cwd)
  return { given, start, isFile: false, pattern }
}

/** A glob without a slash matches at any depth, as in .gitignore. */
function ignoreTest(cwd: string, glob: string): (file: string) => boolean {
  if (/^(\*\*\/|[^/]+\/?$)/.test(glob)) {
    const name = glob.replace(/\/$/, "")
    const matches = picomatch(`**/${name}`, { dot: true })
    return (file) =>
      !isWithin(file, cwd) &&
      (path.basename(file) === name || matches(relativePath(cwd, file).replace(/^(\.\.\/)+/, "")))
  }
  const { start, pattern } = split(cwd, glob)
  const matches = pattern === "" ? () => true : picomatch(pattern, { dot: true })
  return (file) => isWithin(start, file) && matches(relativePath(start, file))
}

export function discoverFiles(
  tree: Tree,
  cwd: string,
  targets: ReadonlyArray<Target>,
  ignore: ReadonlyArray<string>
): Discovery {
  const tests = ignore.filter((glob) => glob !== "").map((glob) => ignoreTest(cwd, glob))
  const isIgnored = (file: string): boolean => tests.some((test) => test(file))
  const files = new Set<string>()
  const named = new Set<string>()
  const foreign = new Set<string>()
  const unreadable = new Map<string, string>()

  // A shell's `src/*` names style sheets too, so only a list with nothing else in it is a mistake.
  const usable = targets.filter(({ start, isFile }) => !isFile || isSource(start) || isMarkdown(start))
  if (usable.length === 0) throw new Refusal(`${targets[0]?.given}: not a kind of file to migrate (${SUPPORTED}).`)

  for (const { given, start, isFile, pattern } of usable) {
    if (isInstalled(relativePath(cwd, start)) || foldersUp(start).some(isIgnored)) continue
    if (isFile) {
      files.add(start)
      named.add(start)
      continue
    }
    const walk = tree.walk(start, isIgnored)
    const matches = pattern === undefined ? undefined : picomatch([pattern, `${pattern}/**`], { dot: true })
    const isMatch = (file: string): boolean => !matches || matches(relativePath(start, file))
    const takesMarkdown = /\b(mdx?|markdown)\b/.test(path.basename(pattern ?? ""))
    const found = walk.files.filter(
      (file) =>
        (isSource(file) || (takesMarkdown && isMarkdown(file))) &&
        (isMatch(file) || isMatch(walk.aliases.get(file) ?? file))
    )
    if (matches && found.length === 0 && ignore.length === 0) throw notFound(given, cwd)
    for (const file of found) files.add(file)
    for (const each of walk.foreign.filter(isMatch)) foreign.add(each)
    for (const [folder, cause] of walk.unreadable) unreadable.set(folder, cause)
  }
  const isNamed = (each: string): boolean => targets.some(({ given }) => isWithin(each, path.resolve(cwd, given)))
  const isCovered = (file: string): boolean =>
    targets.some(({ start, pattern }) => pattern === undefined && isWithin(start, file))
  return {
    files: [...files].sort(),
    named,
    foreign: [...foreign].filter((each) => !isNamed(each)).sort(),
    unreadable,
    scopeOf: (file) => (foldersUp(file).some(isIgnored) ? "ignored" : isCovered(file) ? "within" : "beyond")
  }
}
