// A run's changes as a unified diff. It has no `diff --git` lines: with them, `git apply` in a subfolder skips the
// ledger above it without a word, and the next run would swap reused names a second time. Without them it refuses.
import type { Colors } from "picocolors/types.js"
import { foldersUp, isWithin, relativePath } from "../discover/paths.js"
import { repositoryOf } from "../discover/root.js"
import { encode } from "../parse/encoding.js"
import { printable } from "../support/printable.js"
import type { Change } from "./change.js"
import { hunksBetween } from "./hunks.js"

/** The folder that the diff's paths start from: the top of the repository, as for git, or else one that holds them all. */
export function baseOf(cwd: string, changes: ReadonlyArray<Change>): string {
  const holdsAll = (folder: string | undefined): boolean =>
    folder !== undefined && changes.every(({ file }) => isWithin(folder, file))
  const own = changes[0] && repositoryOf(changes[0].file)
  return [own, repositoryOf(cwd), ...foldersUp(cwd)].find(holdsAll) ?? cwd
}

const UNSAFE_IN_NAME = /[\p{Cc}"\\]/gu
const inOctal = (character: string): string =>
  Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("")

/** As git spells it: a tab ends a name with spaces, and one with stranger things is quoted. */
function spelled(name: string): string {
  const escaped = name.replace(UNSAFE_IN_NAME, inOctal)
  return escaped === name ? name + (name.includes(" ") ? "\t" : "") : `"${escaped}"`
}

function headerOf(base: string, { file, before }: Change): string {
  const name = relativePath(base, file)
  return `--- ${before === undefined ? "/dev/null" : spelled(`a/${name}`)}\n+++ ${spelled(`b/${name}`)}\n`
}

/** For `git apply` in `base`. It is bytes, because each file's lines are in that file's encoding. */
export function unifiedDiff(base: string, changes: ReadonlyArray<Change>): Buffer {
  return Buffer.concat(
    changes.flatMap((change) => {
      const { before = "", after, encoding = "utf-8" } = change
      const header = Buffer.from(headerOf(base, change))
      if (encoding === "utf-8") return [header, Buffer.from(hunksBetween(before, after))]
      const bytes = (text: string): string => encode(text, encoding).toString("latin1")
      return [header, Buffer.from(hunksBetween(bytes(before), bytes(after)), "latin1")]
    })
  )
}

/** For a person at a terminal. */
export function legibleDiff(base: string, changes: ReadonlyArray<Change>, { bold, cyan, green, red }: Colors): string {
  const colours: Record<string, (line: string) => string> = { "@": cyan, "+": green, "-": red }
  const eachLine = (text: string, paint: (line: string) => string): string =>
    text.replace(/([^\n]*?)\r?\n/g, (_, line: string) => `${paint(printable(line))}\n`)
  return changes
    .map(
      (change) =>
        eachLine(headerOf(base, change), bold) +
        eachLine(hunksBetween(change.before ?? "", change.after), (line) => colours[line.charAt(0)]?.(line) ?? line)
    )
    .join("")
}
