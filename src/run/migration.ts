// A migration as a value, and the suite of them that a runner is handed.
import type { Catalog } from "../helpers/catalog.js"
import type { Graph } from "../resolve/graph.js"
import type { Library } from "../resolve/library.js"
import type { Mode } from "../rules/gate.js"
import type { Dialect, Transform } from "../rules/transform.js"
import type { Draft } from "./draft.js"
import type { SourceOptions } from "./options.js"
import type { Session } from "./session.js"

/** A note's text, given how often each detail came up. */
export type NoteText = string | ((details: ReadonlyMap<string, number>) => string)

interface Described {
  /** Its folder, and its name in the ledger. */
  readonly id: string
  readonly title: string
  readonly transforms: ReadonlyArray<Transform>
  /** Another name for `--only` and `--skip`, which several migrations may share. */
  readonly alias?: string
  /** Unless it is named, it runs only under `--all`. */
  readonly needsAll?: boolean
  /** It runs only when `--only` names it, and then on every file, whatever that imports. */
  readonly isOptIn?: boolean
  readonly notes: Readonly<Record<string, NoteText>>
  /** For the docs: what must stand above a rule's example, and the options to migrate it with. */
  readonly setUpExample?: (
    example: string,
    transform: Transform
  ) => { readonly preamble: string; readonly options?: SourceOptions }
  /** For the docs: old names that need no rule. */
  readonly unchanged?: ReadonlyArray<string>
  /** For the docs: Markdown that goes above the list of its transforms. */
  readonly introduction?: string
}

/** What a migration makes of the files, besides what the ledger says. */
export interface Survey {
  /** The mode for transforms that have not run on the file yet. */
  modeOf(draft: Draft): Mode
  /** Whether the file has code that the migration is about, in any version. */
  concerns(draft: Draft): boolean
  /** The release, or range of them, that the file is written for. Rules find it in `options.from`. */
  releaseOf?(draft: Draft): string | undefined
  /** The file has been through some of the transforms, or all. */
  migrated?(draft: Draft, isComplete: boolean): void
}

/** Rules and nothing else. Neighbours in a suite share one parse and one pass, and threads share their files. */
export interface RuleMigration extends Described {
  readonly dialect: Dialect
  /** `undefined` if this run is not for it. Without a survey, every file that the ledger lacks is old. */
  readonly survey?: (session: Session, graph: Graph) => Survey | undefined
}

/** It takes the drafts through passes of its own. */
export interface OwnMigration extends Described {
  /** Throws a `Refusal` if the project cannot be migrated as asked. */
  readonly run: (session: Session) => void | Promise<void>
}

export type Migration = RuleMigration | OwnMigration

export interface Suite {
  readonly library: Library
  /** In running order. */
  readonly migrations: ReadonlyArray<Migration>
  readonly helpers: () => Catalog
}
