// What the migrations of one run share.
import type { Packages } from "../discover/packages.js"
import type { Library } from "../resolve/library.js"
import type { GraphHost } from "../resolve/module.js"
import type { NoteRequest } from "../rules/gate.js"
import type { RuleOptions } from "../rules/transform.js"
import type { Draft } from "./draft.js"

export interface Settings extends RuleOptions {
  readonly to: 3 | 4
  readonly schemaModules: ReadonlyArray<string>
  readonly brands: ReadonlyArray<string> | undefined
  readonly todos: boolean
}

/** The project around the files. There is none when a lone string is migrated. */
export interface Surroundings {
  readonly packages: Packages
  readonly hostFor: (
    texts: ReadonlyMap<string, string>
  ) => Pick<GraphHost, "locate" | "read" | "passedOver" | "checker">
  /** The package's source files that are not part of the run, read on demand. */
  readonly bystandersOf: (packageFolder: string) => ReadonlyArray<Draft>
  readonly hasLostFiles: boolean
}

export interface Session {
  readonly library: Library
  readonly settings: Settings
  readonly drafts: ReadonlyArray<Draft>
  /** The drafts that this thread works on, if not all. */
  readonly share?: ReadonlyArray<Draft> | undefined
  readonly onProgress?: ((done: number, total: number) => void) | undefined
  /** Ids of the transforms to run. */
  readonly selected: ReadonlySet<string>
  readonly surroundings: Surroundings | undefined
  /** How `file` imports the generated helper module. */
  readonly helperSpecifier: (file: string) => string
  /** Whole files that a migration adds to the project, by absolute path. */
  readonly created: Map<string, string>
  readonly noteRequests: Array<NoteRequest>
  /** What the user must do after the run, such as change a dependency. */
  readonly nextSteps: Set<string>
}

export type SessionStart = Omit<Session, "created" | "noteRequests" | "nextSteps">

export const createSession = (start: SessionStart): Session => ({
  ...start,
  created: new Map(),
  noteRequests: [],
  nextSteps: new Set()
})
