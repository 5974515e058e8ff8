// A project on disk, as a run reads it. Nothing here writes.
import path from "node:path"
import { isBuildOutput } from "../discover/built.js"
import type { Target } from "../discover/files.js"
import { Packages } from "../discover/packages.js"
import { foldersUp, isWithin } from "../discover/paths.js"
import { findRoot } from "../discover/root.js"
import { Tree } from "../discover/tree.js"
import { hashOf, type History } from "../ledger/ledger.js"
import { Ledgers } from "../ledger/ledgers.js"
import type { Decoded } from "../parse/encoding.js"
import { hostOf, isComponent, isSource } from "../parse/kinds.js"
import { readSource } from "../parse/read.js"
import type { Library } from "../resolve/library.js"
import { createLocator, type Locator } from "../resolve/locate.js"
import { reachOf } from "../resolve/reach.js"
import { memo } from "../support/memo.js"
import { createChecker } from "../types/door.js"
import { Journal } from "../write/journal.js"
import { Draft } from "./draft.js"
import type { Surroundings } from "./session.js"
import { unfold, type Unfolded } from "./unfold.js"

export interface Opened extends Unfolded {
  readonly draft: Draft
  /** After a killed run, this may be ahead of the draft's original. */
  readonly onDisk: Decoded
}

export class Workspace {
  readonly tree: Tree
  readonly packages: Packages
  readonly ledgers: Ledgers
  readonly journal: Journal
  private readonly locate: Locator
  private readonly lost = new Set<string>()
  /** The files outside the run that a migration has looked at. */
  readonly bystanders = new Map<string, Opened>()

  constructor(
    readonly library: Library,
    cwd: string,
    targets: ReadonlyArray<Target>,
    private readonly schemaModules: ReadonlyArray<string>
  ) {
    const folders = [...new Set(targets.map(({ start, isFile }) => (isFile ? path.dirname(start) : start)))]
    const [first = cwd, ...others] = folders
      .map((folder) => findRoot(folder) ?? (isWithin(cwd, folder) ? cwd : folder))
      .sort((a, b) => a.length - b.length)
    const top = foldersUp(first).find((folder) => others.every((root) => isWithin(folder, root))) ?? first
    this.tree = new Tree(top, findRoot(top) !== top && !targets.some(({ start }) => start === top))
    this.packages = new Packages(this.tree)
    this.locate = createLocator(this.packages)
    this.ledgers = new Ledgers([first, ...others])
    this.journal = new Journal(first)
    for (const [file, { undo }] of this.journal.left)
      if (undo && this.journal.leftoversOf(file).length > 0) this.ledgers.of(file).retract(file, undo.runs)
  }

  reaching(files: ReadonlyArray<string>): Set<string> {
    const { reaching, lost } = reachOf(this.library, files, this.packages, this.locate, this.schemaModules)
    for (const file of lost) this.lost.add(file)
    return reaching
  }

  /** What a killed run with this `recipe` made of the file is done again, for the same result and a whole report. */
  open(file: string, recipe?: string): Opened {
    const ledger = this.ledgers.of(file)
    let onDisk: Decoded
    try {
      onDisk = readSource(file)
    } catch (error) {
      return unreadable(file, (error as Error).message, ledger.historyOf(file, ""))
    }
    const undo = this.journal.left.get(file)?.undo
    const draft = new Draft(file, onDisk.text, ledger.historyOf(file, onDisk.text))
    if (!undo || undo.recipe !== recipe || undo.after !== hashOf(onDisk.text))
      return { draft, onDisk, ...unfold(draft, this.library) }
    const { done } = draft.history
    const history = { done: done.slice(0, undo.runs), undone: done.slice(undo.runs) }
    const redone = new Draft(file, undo.text ?? onDisk.text, history)
    return { draft: redone, onDisk, ...unfold(redone, this.library) }
  }

  bystander(file: string): Opened {
    const opened = this.bystanders.get(file) ?? this.open(file)
    this.bystanders.set(file, opened)
    return opened
  }

  /** The source files of a package, less those of the packages inside it. */
  readonly sourcesOf = memo((folder: string): ReadonlyArray<string> =>
    this.tree.filesIn(folder).filter((file) => isSource(file) && this.packages.of(file).folder === folder)
  )

  /** `run` has the parts of each file of the run. */
  surroundingsOf(run: ReadonlyMap<string, ReadonlyArray<Draft>>, passedOver: ReadonlySet<string>): Surroundings {
    const { packages, ledgers } = this
    const partsOf = (file: string): ReadonlyArray<Draft> => run.get(file) ?? this.bystander(file).parts
    const locate: Locator = (specifier, importer) => {
      const file = this.locate(specifier, importer)
      return file !== undefined && isComponent(file) ? partsOf(file)[0]?.file : file
    }
    const read = (file: string): string =>
      hostOf(file) === file
        ? readSource(file).text
        : (partsOf(hostOf(file)).find((part) => part.file === file)?.original ?? "")
    const bystandersOf = memo((folder: string): ReadonlyArray<Draft> => {
      const others = this.sourcesOf(folder).filter((file) => !run.has(file) && !passedOver.has(file))
      const reaching = this.reaching(others)
      return others
        .filter((file) => reaching.has(file) && !isBuildOutput(file, this.bystander(file).onDisk.text, packages))
        .flatMap(partsOf)
    })
    return {
      packages,
      bystandersOf,
      mayHaveLostImports: (file) => this.lost.has(hostOf(file)),
      hasLostFiles: ledgers.hasLostFiles,
      hostFor: (texts) => ({
        locate,
        read,
        passedOver,
        checker: createChecker(texts, packages, this.locate, this.library)
      })
    }
  }
}

export function unreadable(file: string, cause: string, history?: History): Opened {
  const draft = new Draft(file, "", history)
  draft.fail(cause)
  return { draft, onDisk: { text: "", encoding: "utf-8" }, parts: [], fold: () => {} }
}
