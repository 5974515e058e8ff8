// The record of what has run on each file. v4 reuses v3 names, so the source alone cannot always tell.
import { createHash } from "node:crypto"
import fs from "node:fs"
import path from "node:path"
import { relativePath } from "../discover/paths.js"
import { LEDGER_NAME } from "../discover/root.js"
import { decode, type Decoded, storable } from "../parse/encoding.js"
import { Refusal } from "../support/refusal.js"
import type { Change } from "../write/change.js"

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

/** The record of a file that nothing has run on, and that is known to be old. */
export const knownOld = (hash: string): Run => ({ ran: [], before: hash, after: hash })

export const isRewrite = ({ before, after }: Run): boolean => before !== after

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
  if (parsed?.version !== VERSION || Array.isArray(parsed.files) || !(parsed.files instanceof Object))
    return damaged("it lacks a version or files")
  const entries = Object.entries(parsed.files)
  const broken = entries.find(([, runs]) => !Array.isArray(runs) || !runs.every(isRun))
  return broken ? damaged(`bad entry for ${broken[0]}`) : new Map(entries as Array<[string, Array<Run>]>)
}

function readLedger(file: string): Decoded | undefined {
  try {
    return fs.existsSync(file) ? decode(fs.readFileSync(file)) : undefined
  } catch (error) {
    throw new Refusal(`${file} cannot be read: ${(error as Error).message}`)
  }
}

export class Ledger {
  private readonly file: string
  private readonly onDisk: Decoded | undefined
  private readonly stored: ReadonlyMap<string, ReadonlyArray<Run>>
  private readonly entries: Map<string, ReadonlyArray<Run>>
  /** Entries whose file is gone and has not turned up elsewhere. */
  private readonly orphans: Set<string>
  /** The entries that end in each hash, for files that were moved or copied. */
  private readonly keysByResult = new Map<string, Array<string>>()

  constructor(private readonly root: string) {
    this.file = path.join(root, LEDGER_NAME)
    this.onDisk = readLedger(this.file)
    this.stored = this.onDisk ? parseLedger(this.file, this.onDisk.text) : new Map()
    this.entries = new Map(this.stored)
    this.orphans = new Set([...this.stored.keys()].filter((key) => !fs.existsSync(path.join(root, key))))
    for (const [key, runs] of this.stored) {
      const result = runs.at(-1)?.after
      if (result === undefined || !(runs.some(isRewrite) || this.orphans.has(key))) continue
      this.keysByResult.set(result, [...(this.keysByResult.get(result) ?? []), key])
    }
  }

  /** A file that the ledger does not know may be one of these, moved and edited. */
  get hasLostFiles(): boolean {
    return [...this.orphans].some((key) => this.stored.get(key)?.some(isRewrite))
  }

  historyOf(file: string, text: string): History {
    if (this.entries.size === 0) return { done: [], undone: [] }
    const hash = hashOf(text)
    const own = this.entries.get(relativePath(this.root, file))
    if (!own) return { done: this.inherited(file, hash), undone: [] }
    const reverted = own.at(-1)?.after === hash ? -1 : own.findIndex((run) => run.before === hash && isRewrite(run))
    return reverted < 0 ? { done: own, undone: [] } : { done: own.slice(0, reverted), undone: own.slice(reverted) }
  }

  /** A moved file takes its entry along. A copy gets a copy. */
  private inherited(file: string, hash: string): ReadonlyArray<Run> {
    const keys = this.keysByResult.get(hash) ?? []
    const moved = keys.find((key) => this.orphans.has(key))
    const runs = this.stored.get(moved ?? keys[0] ?? "") ?? []
    if (moved !== undefined) {
      this.orphans.delete(moved)
      this.entries.delete(moved)
      this.entries.set(relativePath(this.root, file), runs)
    }
    return runs
  }

  /** Takes back all but the first `count` runs, which were recorded and never reached the file. */
  retract(file: string, count: number): void {
    const key = relativePath(this.root, file)
    const runs = this.entries.get(key) ?? []
    const first = runs[count]
    if (first) this.entries.set(key, count > 0 ? runs.slice(0, count) : [knownOld(first.before)])
  }

  /** The ledger with these files' runs in it: one line per file, sorted, so that branches merge. */
  changeFor(histories: ReadonlyArray<readonly [file: string, runs: ReadonlyArray<Run>]>): Change | undefined {
    const updates = histories.map(([file, runs]) => [relativePath(this.root, file), runs] as const)
    const entries = [...new Map([...this.entries, ...updates])]
    if (entries.every(([key, runs]) => JSON.stringify(runs) === JSON.stringify(this.stored.get(key)))) return undefined
    const lines = entries
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, runs]) => `    ${JSON.stringify(key)}: ${JSON.stringify(runs)}`)
    const text = `{\n  "version": ${VERSION},\n  "files": {\n${lines.join(",\n")}\n  }\n}\n`
    const { text: before, encoding = "utf-8" } = this.onDisk ?? {}
    const mark = before?.startsWith("\uFEFF") ? "\uFEFF" : ""
    const after = mark + (before?.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text)
    return { file: this.file, before, after: storable(after, encoding), encoding }
  }
}
