// What travels between the main thread and a worker. Functions cannot, so a transform goes by its id and kind.
import type { Target } from "../discover/files.js"
import type { History } from "../ledger/ledger.js"
import type { NoteRequest, Observation } from "../rules/gate.js"
import type { Draft } from "./draft.js"
import type { Settings } from "./options.js"

export type PackedDraft = Pick<
  Draft,
  "file" | "history" | "observations" | "marks" | "ran" | "helpers" | "isRelevant" | "error"
> & {
  /** `undefined` while it is the original. */
  readonly text: string | undefined
  readonly rewrites: ReadonlyArray<readonly [Observation["transform"], count: number]>
}

/** Enough to see the project as the main thread does. */
export interface Project {
  readonly cwd: string
  readonly targets: ReadonlyArray<Target>
  readonly passedOver: ReadonlySet<string>
}

export interface Assignment extends Project {
  readonly migrations: ReadonlyArray<string>
  readonly settings: Settings
  readonly selected: ReadonlySet<string>
  readonly hasLostFiles: boolean
  readonly drafts: ReadonlyArray<readonly [original: string, PackedDraft]>
  /** The indexes of the drafts to work on. The others are there to be consulted. */
  readonly share: readonly [start: number, end: number]
}

export interface Delivery {
  readonly drafts: ReadonlyArray<PackedDraft>
  readonly bystanders: ReadonlyArray<readonly [file: string, parts: ReadonlyArray<History>]>
  readonly noteRequests: ReadonlyArray<NoteRequest>
  readonly nextSteps: ReadonlySet<string>
  readonly faults: ReadonlyMap<string, string>
}

export function pack({ original, text, observations, rewrites, ...plain }: Draft): PackedDraft {
  return {
    ...plain,
    text: text === original ? undefined : text,
    observations: observations.map(({ transform: { id, kind }, ...rest }) => ({ ...rest, transform: { id, kind } })),
    rewrites: [...rewrites].map(([{ id, kind }, count]) => [{ id, kind }, count])
  }
}

export function unpack({ text, rewrites, ...plain }: PackedDraft, into: Draft): Draft {
  return Object.assign(into, plain, { text: text ?? into.original, rewrites: new Map(rewrites) })
}
