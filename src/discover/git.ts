// What only git knows about which files belong to a repository. Without git, the answers are empty.
import { spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"

function ask(folder: string, ...args: ReadonlyArray<string>): string | undefined {
  const { status, stdout } = spawnSync("git", args, { cwd: folder, encoding: "utf8", maxBuffer: Infinity })
  return status === 0 ? stdout.replace(/\n$/, "") : undefined
}

/** The ignore files besides .gitignore, strongest first. A linked worktree shares those of its repository. */
export function excludeFilesOf(repository: string): Array<string> {
  const isPlain = fs.statSync(path.join(repository, ".git")).isDirectory()
  const own = isPlain ? ".git/info/exclude" : ask(repository, "rev-parse", "--git-path", "info/exclude")
  const settings = process.env["XDG_CONFIG_HOME"] || path.join(os.homedir(), ".config")
  const users = ask(repository, "config", "--path", "core.excludesFile") ?? path.join(settings, "git/ignore")
  return [own, users].flatMap((file) => (file ? path.resolve(repository, file) : []))
}

/** The files below `folder` that git tracks although an ignore rule matches them. */
export const trackedDespiteRules = (folder: string): Array<string> =>
  (ask(folder, "ls-files", "-z", "--cached", "--ignored", "--exclude-standard") ?? "")
    .split("\0")
    .flatMap((name) => (name ? path.join(folder, name) : []))
