// Writes a run's results in an order that is safe to interrupt at any point:
//   1. the journal;
//   2. every new text, staged beside its file, so that a full disk shows before anything has changed;
//   3. the generated modules and the ledger, so that no file imports what is missing or is migrated unrecorded;
//   4. each source file, by a rename.
import fs from "node:fs"
import path from "node:path"
import { encode } from "../parse/encoding.js"
import { Refusal } from "../support/refusal.js"
import { destinationOf, replaceFile, stage, usualStagingOf } from "./atomic.js"
import { type Change, isCurrent, isReadOnly } from "./change.js"
import type { Entry, Journal, Undo } from "./journal.js"

export interface Plan {
  readonly sources: ReadonlyArray<Change>
  readonly generated: ReadonlyArray<Change>
  readonly undo: ReadonlyMap<string, Undo>
  /** Asked again after `onFailure`. */
  readonly ledgers: () => ReadonlyArray<Change>
  /** A source file stays as it is. */
  readonly onFailure: (file: string, cause: string) => void
}

const CHANGED_MEANWHILE = "it changed on disk during the run"

class Stage {
  private readonly paths = new Map<string, string>()

  constructor(journal: Journal, files: ReadonlyArray<string>, undo: Plan["undo"]) {
    const entries = new Map<string, Entry>([...undo].map(([file, each]) => [file, { staged: [], undo: each }]))
    for (const file of files) {
      const destination = destinationOf(file)
      const name = journal.nextStagingName(destination)
      this.paths.set(file, path.join(path.dirname(destination), name))
      entries.set(destination, { staged: [name], undo: undo.get(file) })
    }
    journal.open(entries)
  }

  private pathOf(file: string): string {
    // A ledger that only changes because a file failed was not foreseen.
    if (!this.paths.has(file)) this.paths.set(file, usualStagingOf(destinationOf(file)))
    return this.paths.get(file) as string
  }

  add(change: Change): void {
    if (isReadOnly(change.file)) throw new Error("it is read-only")
    if (!isCurrent(change)) throw new Error(CHANGED_MEANWHILE)
    stage(change.file, this.pathOf(change.file), encode(change.after, change.encoding))
  }

  publish(change: Change): void {
    if (!isCurrent(change)) throw new Error(CHANGED_MEANWHILE)
    fs.renameSync(this.pathOf(change.file), destinationOf(change.file))
  }

  clear(): void {
    for (const staging of this.paths.values()) fs.rmSync(staging, { force: true })
  }
}

function orRefuse<Result>(file: string, write: () => Result): Result {
  try {
    return write()
  } catch (error) {
    throw new Refusal(`${file} cannot be written, so no source file was changed: ${(error as Error).message}`)
  }
}

/** A ledger that no longer changes goes back to how it was. */
function correct(recorded: ReadonlyArray<Change>, wanted: ReadonlyArray<Change>): void {
  const reverted = recorded.map((change) => ({ ...change, after: change.before ?? change.after }))
  const byFile = new Map([...reverted, ...wanted].map((change) => [change.file, change]))
  for (const { file, after, encoding } of byFile.values()) replaceFile(file, encode(after, encoding))
}

/** Throws a `Refusal` if the ledger or a generated module cannot be written. A source file fails alone. */
export function commit(journal: Journal, { sources, generated, undo, ledgers, onFailure }: Plan): void {
  const files = [...ledgers(), ...generated, ...sources].map(({ file }) => file)
  if (files.length + journal.left.size === 0) return
  const succeeds = (change: Change, write: () => void): boolean => {
    try {
      write()
      return true
    } catch (error) {
      onFailure(change.file, `cannot be written: ${(error as Error).message}`)
      return false
    }
  }

  const area = orRefuse("The run's journal", () => new Stage(journal, files, undo))
  let staged: ReadonlyArray<Change>
  try {
    for (const change of generated) orRefuse(change.file, () => area.add(change))
    // The ledger claims its room before the sources can use it up.
    for (const change of ledgers()) orRefuse(change.file, () => area.add(change))
    staged = sources.filter((change) => succeeds(change, () => area.add(change)))
    if (staged.length < sources.length) for (const change of ledgers()) orRefuse(change.file, () => area.add(change))
    for (const change of [...generated, ...ledgers()]) orRefuse(change.file, () => area.publish(change))
  } catch (error) {
    area.clear()
    if (journal.left.size === 0) journal.close()
    throw error
  }

  for (const file of journal.left.keys()) for (const leftover of journal.leftoversOf(file)) fs.rmSync(leftover)
  const recorded = ledgers()
  const published = staged.filter((change) => succeeds(change, () => area.publish(change)))
  try {
    if (published.length < staged.length) correct(recorded, ledgers())
  } catch {
    // The journal and the staged files stay, and tell the next run what the ledger could not.
    return
  }
  area.clear()
  journal.close()
}
