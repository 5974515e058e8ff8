// What the migrations of one run share.
import type { Packages } from "../discover/packages.js"
import type { Note } from "../report/types.js"
import type { GraphHost } from "../resolve/graph.js"
import type { NoteRequest } from "../rules/gate.js"
import type { RuleOptions, Transform } from "../rules/transform.js"
import type { Draft } from "./draft.js"
import type { SourceOptions } from "./options.js"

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
  ) => Pick<GraphHost, "locate" | "read" | "passedOver" | "askChecker">
  /** The package's source files that are not part of the run, read on demand. */
  readonly bystandersOf: (packageFolder: string) => ReadonlyArray<Draft>
  readonly hasLostFiles: boolean
}

export interface Session {
  readonly settings: Settings
  readonly drafts: ReadonlyArray<Draft>
  /** The drafts that this thread works on, if not all. `eachDraft` heeds it. */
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

/** A note's text, given how often each detail came up. */
export type NoteText = string | ((details: ReadonlyMap<string, number>) => string)

/** A move from one API to another: its transforms, and how to run them over a session's drafts. */
export interface Migration {
  readonly id: string
  readonly title: string
  readonly transforms: ReadonlyArray<Transform>
  /** It runs only when `--only` names it. */
  readonly isOptIn?: boolean
  /** It goes through `eachDraft`, and no file's result depends on another's, so threads can share the files. */
  readonly isPerFile?: boolean
  readonly notes: Readonly<Record<string, NoteText>>
  /** For the docs: what must stand above a rule's example, and the options to migrate it with. */
  readonly setUpExample?: (
    example: string,
    transform: Transform
  ) => { readonly preamble: string; readonly options?: SourceOptions }
  /** For the docs: old names that need no rule. */
  readonly unchanged?: ReadonlyArray<string>
  /** For the docs: Markdown that goes above the migration's tables. */
  readonly introduction?: string
  /** Throws a `Refusal` if the project cannot be migrated as asked. */
  readonly run: (session: Session) => void | Promise<void>
}

export function notesFor(migrations: ReadonlyArray<Migration>, requests: ReadonlyArray<NoteRequest>): Array<Note> {
  return migrations
    .flatMap(({ notes }) => Object.entries(notes))
    .flatMap(([id, text]) => {
      const asked = requests.filter((request) => request.id === id)
      const details = new Map<string, number>()
      for (const { detail } of asked) if (detail !== undefined) details.set(detail, (details.get(detail) ?? 0) + 1)
      return asked.length === 0 ? [] : [{ id, message: typeof text === "string" ? text : text(details) }]
    })
}
