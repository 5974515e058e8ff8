// Everything asked of git. Only plumbing that reads: the index and the work tree stay as they are.
import { spawnSync } from "node:child_process"
import fs from "node:fs"
import path from "node:path"
import { isInstalled } from "../discover/paths.js"
import { Refusal } from "../support/refusal.js"
import { isRunnable } from "./common/paths.js"

export interface Repository {
  readonly root: string
  readonly commit: string
}

const largestDataFile = 1 << 20
const modes = { symlink: "120000", submodule: "160000" }

function git(cwd: string, args: ReadonlyArray<string>, failure?: string, input = ""): Buffer {
  const env = { ...process.env, GIT_OPTIONAL_LOCKS: "0" }
  const result = spawnSync("git", args, { cwd, env, input, maxBuffer: Infinity })
  if (result.error) throw new Refusal(`Could not run git in ${cwd}: ${result.error.message}`)
  if (result.status !== 0) throw new Refusal(failure ?? `git ${args[0]} failed: ${result.stderr.toString().trim()}`)
  return result.stdout
}

const fields = (output: Buffer): Array<string> => output.toString().split("\0").filter(Boolean)

export function openRepository(cwd: string, base: string): Repository {
  const top = git(cwd, ["rev-parse", "--show-toplevel"], `verify needs a git repository, and ${cwd} is not in one.`)
  const commit = git(
    cwd,
    ["rev-parse", "--verify", "--end-of-options", `${base}^{commit}`],
    `--base ${base} is not a commit in this repository. In a shallow clone, fetch it first.`
  )
  return { root: fs.realpathSync(top.toString().trim()), commit: commit.toString().trim() }
}

/** Old path to new path, for the moves that git has been told of. */
export function movedFiles({ root, commit }: Repository): Map<string, string> {
  const parts = fields(git(root, ["diff-index", "-z", "-M", "--name-status", "--diff-filter=R", commit]))
  return new Map(parts.flatMap((from, index) => (index % 3 === 1 ? [[from, parts[index + 1] ?? from] as const] : [])))
}

/** Copies the commit's files into `target` and lists them. `git archive` would honour export-ignore and lose some. */
export function writeSnapshot({ root, commit }: Repository, target: string): Array<string> {
  const entries = fields(git(root, ["ls-tree", "-r", "-z", "--long", commit])).flatMap((line) => {
    const [, mode, id, size, file = ""] = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s.exec(line) ?? []
    const needed = isRunnable(file) || file.endsWith(".json") || Number(size) <= largestDataFile
    const safe = !isInstalled(file) && !file.split(/[\\/]/).includes("..")
    return needed && safe && mode !== modes.submodule ? [{ mode, id, size: Number(size), file }] : []
  })
  const blobs = git(root, ["cat-file", "--batch"], undefined, entries.map(({ id }) => `${id}\n`).join(""))
  const links: Array<readonly [to: string, file: string]> = []
  let offset = 0
  for (const { mode, size, file } of entries) {
    const start = blobs.indexOf("\n", offset) + 1
    const content = blobs.subarray(start, start + size)
    offset = start + size + 1
    fs.mkdirSync(path.dirname(path.join(target, file)), { recursive: true })
    if (mode === modes.symlink) links.push([content.toString(), file])
    else fs.writeFileSync(path.join(target, file), content)
    // A tsconfig may extend one from a package.
    const installed = path.join(path.dirname(file), "node_modules")
    if (path.basename(file) === "package.json" && fs.existsSync(path.join(root, installed))) {
      fs.symlinkSync(path.join(root, installed), path.join(target, installed), "junction")
    }
  }
  // Last, so that no file is written through a link.
  for (const [to, file] of links) fs.symlinkSync(to, path.join(target, file))
  return entries.filter(({ mode }) => mode !== modes.symlink).map(({ file }) => file)
}
