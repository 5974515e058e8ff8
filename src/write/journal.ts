// What a run is about to write, kept on disk until it has. With it, a rerun sees the project as the killed run saw it.
import fs from "node:fs"
import path from "node:path"
import { relativePath } from "../discover/paths.js"
import { Refusal } from "../support/refusal.js"
import { replaceFile } from "./atomic.js"

const JOURNAL_NAME = ".schema-codemod.journal"
const STAGING_NAME = /^\.schema-codemod-\d+-\d+\.tmp$/

export interface Entry {
  /** The names of the files beside it that hold its new text. While one exists, the file has not been replaced. */
  readonly staged: ReadonlyArray<string>
  /** For a source file: how to take the run back. */
  readonly undo?: Undo | undefined
}

export interface Undo {
  /** The run's options. Only a run with the same ones does its work again. */
  readonly recipe: string
  /** How many runs the ledger had for it. */
  readonly runs: number
  /** Its old text, if that changes. */
  readonly text?: string | undefined
  /** The hash of its new text. */
  readonly after: string
}

const isEntry = (entry: Partial<Entry> | null): boolean =>
  Array.isArray(entry?.staged) && entry.staged.every((name) => STAGING_NAME.test(name))

export class Journal {
  private readonly file: string
  /** What a killed run left, by absolute path. */
  readonly left: ReadonlyMap<string, Entry>
  private count = 0

  constructor(private readonly root: string) {
    this.file = path.join(root, JOURNAL_NAME)
    this.left = fs.existsSync(this.file) ? this.read() : new Map()
  }

  private read(): Map<string, Entry> {
    try {
      const entries = Object.entries(JSON.parse(fs.readFileSync(this.file, "utf8")) as Record<string, Entry>)
      if (!entries.every(([, entry]) => isEntry(entry))) throw new Error("it has a bad entry")
      return new Map(entries.map(([key, entry]) => [path.resolve(this.root, key), entry]))
    } catch (error) {
      throw new Refusal(
        `${this.file}, from a run that was cut short, is damaged (${(error as Error).message}). ` +
          "Restore the sources and the ledger from git, and delete it."
      )
    }
  }

  /** The staged files of a killed run that are still there. */
  leftoversOf(file: string): Array<string> {
    const names = this.left.get(file)?.staged ?? []
    return names.map((name) => path.join(path.dirname(file), name)).filter((staging) => fs.existsSync(staging))
  }

  /** A name that no other run, living or killed, has in use. */
  nextStagingName(file: string): string {
    const name = `.schema-codemod-${process.pid}-${this.count++}.tmp`
    return fs.existsSync(path.join(path.dirname(file), name)) ? this.nextStagingName(file) : name
  }

  open(entries: ReadonlyMap<string, Entry>): void {
    const merged = [...new Map([...this.left, ...entries])].map(([file, entry]) => {
      const staged = [...new Set([...(this.left.get(file)?.staged ?? []), ...entry.staged])]
      return [relativePath(this.root, file), { ...entry, staged }]
    })
    replaceFile(this.file, JSON.stringify(Object.fromEntries(merged)))
  }

  close(): void {
    fs.rmSync(this.file, { force: true })
  }
}
