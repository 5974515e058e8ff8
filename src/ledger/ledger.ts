// The record of what has run on each file. v4 reuses v3 names, so the source alone cannot always tell.
import { createHash } from "node:crypto"
import fs from "node:fs"
import path from "node:path"
import { Refusal } from "../refusal.js"

export const LEDGER_NAME = ".schema-codemod.json"
const VERSION = 1

export interface Run {
  /** Transform ids, or the id of a migration for all of its transforms. None: the file is known to be old. */
  readonly ran: ReadonlyArray<string>
  readonly before: string
  readonly after: string
}

export interface History {
  readonly done: ReadonlyArray<Run>
  /** Runs whose result was reverted. */
  readonly undone: ReadonlyArray<Run>
}

/** Line ends are left out, because git may convert them. */
export const hashOf = (text: string): string =>
  createHash("sha256").update(text.replaceAll("\r\n", "\n")).digest("hex").slice(0, 16)

const isRun = (run: Partial<Run> | null): boolean =>
  Array.isArray(run?.ran) &&
  run.ran.every((id) => typeof id === "string") &&
  typeof run.before === "string" &&
  typeof run.after === "string"

function parseLedger(file: string, text: string): Map<string, ReadonlyArray<Run>> {
  const refuse = (cause: string): never => {
    throw new Refusal(`${file} ${cause}`)
  }
  const damaged = (cause: string): never =>
    refuse(`is damaged (${cause}). Restore it from git or finish its merge: without it, files could be migrated twice.`)
  let parsed: { version?: unknown; files?: Record<string, unknown> } | null = null
  try {
    parsed = JSON.parse(text.replace(/^\uFEFF/, ""))
  } catch (error) {
    damaged((error as Error).message)
  }
  if (typeof parsed?.version === "number" && parsed.version > VERSION)
    refuse(`has format ${parsed.version}, from a newer schema-codemod. Upgrade the tool.`)
  if (parsed?.version !== VERSION || typeof parsed.files !== "object" || parsed.files === null)
    return damaged("it lacks a version or files")
  const entries = Object.entries(parsed.files)
  const broken = entries.find(([, runs]) => !Array.isArray(runs) || !runs.every(isRun))
  return broken ? damaged(`bad entry for ${broken[0]}`) : new Map(entries as Array<[string, Array<Run>]>)
}

export class Ledger {
  readonly file: string
  /** As it is on disk. */
  readonly text: string | undefined
  private readonly entries: ReadonlyMap<string, ReadonlyArray<Run>>
  /** Entries whose file is gone: it may have moved. */
  private readonly orphans: ReadonlyArray<string>

  constructor(private readonly root: string) {
    this.file = path.join(root, LEDGER_NAME)
    this.text = fs.existsSync(this.file) ? fs.readFileSync(this.file, "utf8") : undefined
    this.entries = this.text === undefined ? new Map() : parseLedger(this.file, this.text)
    this.orphans = [...this.entries.keys()].filter((key) => !fs.existsSync(path.join(root, key)))
  }

  private keyOf(file: string): string {
    return path.relative(this.root, file).replaceAll(path.sep, "/")
  }

  /** A file that the ledger does not know may be one of these, moved and edited. */
  get hasLostFiles(): boolean {
    return this.orphans.some((key) => this.entries.get(key)?.some(({ before, after }) => before !== after))
  }

  historyOf(file: string, text: string): History {
    const hash = hashOf(text)
    const own = this.entries.get(this.keyOf(file))
    if (!own) return { done: this.byResult().get(hash) ?? [], undone: [] }
    const reverted =
      own.at(-1)?.after === hash ? -1 : own.findIndex(({ before, after }) => before === hash && after !== hash)
    return reverted < 0 ? { done: own, undone: [] } : { done: own.slice(0, reverted), undone: own.slice(reverted) }
  }

  private results: Map<string, ReadonlyArray<Run>> | undefined

  /** For files that were moved or copied. */
  private byResult(): Map<string, ReadonlyArray<Run>> {
    this.results ??= new Map(
      [...this.entries.values()]
        .filter((runs) => runs[0]?.before !== runs.at(-1)?.after)
        .map((runs) => [runs.at(-1)?.after ?? "", runs])
    )
    return this.results
  }

  /** One line per file, sorted, so that branches merge. `undefined` while there is nothing to record. */
  render(histories: ReadonlyMap<string, ReadonlyArray<Run>>): string | undefined {
    const updates = [...histories].map(([file, runs]) => [this.keyOf(file), runs] as const)
    const changed = updates.filter(([key, runs]) => JSON.stringify(runs) !== JSON.stringify(this.entries.get(key)))
    if (changed.length === 0) return this.text
    const lines = [...new Map([...this.entries, ...changed])]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, runs]) => `    ${JSON.stringify(key)}: ${JSON.stringify(runs)}`)
    return `{\n  "version": ${VERSION},\n  "files": {\n${lines.join(",\n")}\n  }\n}\n`
  }
}
