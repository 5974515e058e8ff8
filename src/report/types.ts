import type { Kind, Severity } from "../rules/kinds.js"

export interface Finding {
  /** Relative to the working directory, with forward slashes. */
  readonly file: string
  /** 1-based, in the file as it is on disk after the run. */
  readonly line: number
  readonly column: number
  readonly severity: Severity
  readonly kind: Kind
  readonly transform: string
  readonly api: string
  readonly message: string
  readonly fix: string
  /** It could open an endpoint or expose a secret. Such findings come first. */
  readonly urgent?: boolean
}

export type Place = Pick<Finding, "file" | "line" | "column">

/** A difference that holds for the whole project, given once per run. */
export interface Note {
  readonly id: string
  readonly message: string
  /** The uses where it can bite. */
  readonly sites: ReadonlyArray<Place>
}

/** A use that a transform rewrote. */
export interface Rewrite extends Place, Pick<Finding, "api" | "transform"> {}

export interface FileReport {
  readonly file: string
  readonly status: "changed" | "created" | "unchanged" | "failed"
  /** The transforms that rewrote something in it. */
  readonly transforms: ReadonlyArray<string>
  /** Why it failed. */
  readonly error?: string
}

/** A generated helper that the files of the run use. */
export interface HelperInUse {
  readonly name: string
  readonly count: number
  /** What `--builtin` would write. Missing if nothing can stand in its place. */
  readonly builtin?: string
  /** For which input the built-in differs, or else what the helper is for. */
  readonly differs: string
}

export interface Summary {
  readonly scanned: number
  readonly changed: number
  readonly failed: number
  readonly manual: number
  readonly review: number
  /** Rewritten uses, per kind. */
  readonly rewrites: Readonly<Partial<Record<Kind, number>>>
}

export interface Report {
  readonly version: 1
  readonly summary: Summary
  readonly files: ReadonlyArray<FileReport>
  readonly findings: ReadonlyArray<Finding>
  readonly notes: ReadonlyArray<Note>
  /** The commonest first. */
  readonly helpers: ReadonlyArray<HelperInUse>
}
