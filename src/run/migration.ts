// A migration as a value, the suite of them that a runner is handed, and what they share in one run.
import type { Discovery } from "../discover/files.js"
import type { PackageManager } from "../discover/manager.js"
import type { Packages } from "../discover/packages.js"
import type { Catalog } from "../helpers/catalog.js"
import type { Graph } from "../resolve/graph.js"
import type { Library } from "../resolve/library.js"
import type { GraphHost } from "../resolve/module.js"
import type { Mode, NoteRequest } from "../rules/gate.js"
import type { Dialect, Transform } from "../rules/transform.js"
import type { Draft } from "./draft.js"
import type { Settings, SourceOptions } from "./options.js"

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
  /** What it has to say of the project before any migration starts, and after the last. Both are called even if it is not selected. */
  readonly announce?: (session: Session) => void
  readonly conclude?: (session: Session) => void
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
  /** The file is of its concern, and was taken to need nothing. */
  leftAlone?(draft: Draft): void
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
  /** By helper: the nearest that the new version has, and how it differs. */
  readonly builtins?: Readonly<Record<string, { readonly nearest: string; readonly differs: string }>>
}

/** The project around the files. There is none when a lone string is migrated. */
export interface Surroundings {
  readonly packages: Packages
  readonly hostFor: (
    texts: ReadonlyMap<string, string>
  ) => Pick<GraphHost, "locate" | "read" | "passedOver" | "checker">
  /** The package's source files that are not part of the run, read on demand. */
  readonly bystandersOf: (packageFolder: string) => ReadonlyArray<Draft>
  /** The file, or one that it imports, has an import that cannot be followed. */
  readonly mayHaveLostImports: (file: string) => boolean
  readonly hasLostFiles: boolean
}

/** The files beside the sources, such as package.json. Only a run on a whole project can change them. */
export interface SettingsFiles extends Pick<Discovery, "scopeOf"> {
  /** The file joins the run once something is done to its draft. */
  readonly open: (file: string) => Draft
  /** As the report names a file. */
  readonly nameOf: (file: string) => string
}

export interface Session {
  readonly library: Library
  /** All of the suite's, selected or not. */
  readonly migrations: ReadonlyArray<Migration>
  readonly packageManager: PackageManager
  readonly settingsFiles?: SettingsFiles | undefined
  /** Tells the user something at once. */
  readonly log?: ((line: string) => void) | undefined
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
  /** A migration that replaces a package's specifier says so here, for the helper modules to follow. */
  readonly movedSpecifiers?: Map<string, string> | undefined
  /** Whole files that a migration adds to the project, by absolute path. */
  readonly created: Map<string, string>
  readonly noteRequests: Array<NoteRequest>
  /** What the user must do after the run, such as change a dependency. */
  readonly nextSteps: Set<string>
}
