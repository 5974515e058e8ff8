import { spawnSync } from "node:child_process"
import path from "node:path"
import { relativePath } from "../discover/paths.js"
import { repositoryOf } from "../discover/root.js"
import { groupBy } from "../support/group.js"
import { Refusal } from "../support/refusal.js"

const STATUS = "--no-optional-locks status --porcelain -z --untracked-files=all --no-renames --ignore-submodules=all"

function uncommittedIn(repository: string): Set<string> {
  const options = { cwd: repository, env: { ...process.env, LC_ALL: "C" }, maxBuffer: Infinity }
  const { status, stdout, stderr, error } = spawnSync("git", STATUS.split(" "), { ...options, encoding: "utf8" })
  if (status === 0) return new Set(stdout.split("\0").map((line) => line.slice("XY ".length).normalize()))
  const cause = error?.message ?? stderr.trim().split("\n")[0]
  if (cause?.includes("not a git repository")) return new Set()
  throw new Refusal(`git cannot tell whether ${repository} has uncommitted edits (${cause}). Pass --force to go on.`)
}

/** Those of `files` that git could not bring back: edited, staged or never added. */
export function uncommitted(files: ReadonlyArray<string>): Array<string> {
  return [...groupBy(files, (file) => repositoryOf(path.dirname(file)))].flatMap(([repository, own]) => {
    if (repository === undefined) return []
    const names = uncommittedIn(repository)
    return own.filter((file) => names.has(relativePath(repository, file).normalize()))
  })
}
