// Which of the files that were found take part in a run, and what to say about the others.
import { isBuildOutput } from "../discover/built.js"
import type { Discovery } from "../discover/files.js"
import { relativePath } from "../discover/paths.js"
import type { Note, Place } from "../report/types.js"
import type { Change } from "../write/change.js"
import { type Opened, unreadable, type Workspace } from "./workspace.js"

export interface Intake {
  readonly run: Map<string, Opened>
  /** Found, and of no concern to any migration: their imports cannot lead to the library. */
  readonly passedOver: ReadonlySet<string>
  /** To be called after the migrations. It also drops the failures that are of no concern. */
  readonly settle: () => Array<Note>
}

const MOST_NAMED = 10

export function listed(items: ReadonlyArray<string>): string {
  const rest = items.length > MOST_NAMED ? [`and ${items.length - MOST_NAMED} more`] : []
  return [...items.slice(0, MOST_NAMED), ...rest].join(", ")
}

export const ignoredLedgers = ({ tree }: Workspace, cwd: string, ledgers: ReadonlyArray<Change>): Array<Note> =>
  ledgers
    .filter(({ file }) => tree.isLeftOut(file))
    .map(({ file }) => relativePath(cwd, file))
    .map((file) => ({
      id: "ignored-ledger",
      message: `git ignores ${file}, the record of what has been migrated. A clone without it could be migrated twice, which changes what the code means. Commit it with \`git add --force ${file}\`.`,
      sites: [{ file, line: 1, column: 1 }]
    }))

/** `takesAll`: a selected migration is about code that need not import the library, as brands are. */
export function takeIn(workspace: Workspace, cwd: string, found: Discovery, takesAll: boolean, recipe: string): Intake {
  const reaching = workspace.reaching(found.files)
  const matters = (file: string): boolean => reaching.has(file) || found.named.has(file) || found.unreadable.has(file)
  const run = new Map<string, Opened>()
  const built: Array<string> = []
  for (const file of found.files.filter((each) => takesAll || matters(each))) {
    const opened = workspace.open(file, recipe)
    if (found.named.has(file) || !isBuildOutput(file, opened.onDisk.text, workspace.packages)) run.set(file, opened)
    else if (opened.onDisk.text.includes(workspace.library.mainModule)) built.push(file)
  }
  for (const [folder, cause] of found.unreadable) run.set(folder, unreadable(folder, cause))

  const topOf = (file: string): Place => ({ file: relativePath(cwd, file), line: 1, column: 1 })
  const note = (id: string, text: string, files: ReadonlyArray<string>): Array<Note> =>
    files.length === 0
      ? []
      : [{ id, message: `${text}: ${listed(files.map((file) => relativePath(cwd, file)))}.`, sites: files.map(topOf) }]
  function settle(): Array<Note> {
    const unparsed = [...run].flatMap(([file, { draft }]) => (draft.error === undefined || matters(file) ? [] : file))
    for (const file of unparsed) run.delete(file)
    return [
      ...note("build-output", "Left as build output (name a file to migrate it all the same)", built),
      ...note("other-projects", "Not entered, as another repository or a link out of this one", found.foreign),
      ...note(
        "unparsed",
        `Passed over, because they cannot be parsed and do not import ${workspace.library.title}`,
        unparsed
      ),
      ...[...workspace.packages.faults].sort().map(([file, cause]) => ({
        id: "unreadable-settings",
        sites: [topOf(file)],
        message: `${relativePath(cwd, file)} could not be read in full, so a version or an import may have been missed: ${cause}`
      }))
    ]
  }
  return { run, passedOver: new Set(found.files.filter((file) => !run.has(file) && !reaching.has(file))), settle }
}
