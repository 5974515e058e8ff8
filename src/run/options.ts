import type { RuleOptions } from "../rules/transform.js"
import { Refusal } from "../support/refusal.js"

export interface Settings extends RuleOptions {
  readonly to: 3 | 4
  readonly schemaModules: ReadonlyArray<string>
  readonly brands: ReadonlyArray<string> | undefined
  readonly builtins: ReadonlyArray<string>
  readonly todos: boolean
}

/** The options of the command line that apply to a lone string too. */
export interface SourceOptions {
  /** Also migrate the rest of the library, its companion packages and the manifests. */
  readonly all?: boolean | undefined
  /** Migrations, transform ids or kinds. */
  readonly only?: ReadonlyArray<string> | undefined
  readonly skip?: ReadonlyArray<string> | undefined
  /** The release of `@effect/schema` or `effect` that the code is written for. Default: detected. */
  readonly from?: string | undefined
  readonly to?: 3 | 4 | undefined
  readonly prefer?: "faithful" | "idiomatic" | undefined
  /** Helpers that give way to their nearest built-in. */
  readonly builtins?: ReadonlyArray<string> | undefined
  readonly either?: "result" | "exit" | undefined
  /** `id` or `id#name` of packages that re-export Schema. */
  readonly schemaModules?: ReadonlyArray<string> | undefined
  /** Leave a TODO comment at each manual finding. Default: true. */
  readonly todos?: boolean | undefined
}

export interface ProjectOptions extends SourceOptions {
  readonly cwd?: string | undefined
  /** Files, folders or globs. Default: `cwd`. */
  readonly paths?: ReadonlyArray<string> | undefined
  readonly ignore?: ReadonlyArray<string> | undefined
  readonly brands?: ReadonlyArray<string> | undefined
  /** Work out the changes, and write nothing. */
  readonly dryRun?: boolean | undefined
  /** Change files that have uncommitted edits too. */
  readonly force?: boolean | undefined
  /** Afterwards, report type errors in the migrated files. */
  readonly typecheck?: boolean | undefined
  /** Run the project's own formatter on the changed files. */
  readonly format?: boolean | undefined
  /** List the place of each rewrite in the result. */
  readonly traces?: boolean | undefined
  /** How many threads share the files. Default: as many as pay, up to three. */
  readonly jobs?: number | undefined
  /** Counts the main thread's share of the files. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined
  /** Told what takes long, such as an install for `typecheck`. */
  readonly log?: ((line: string) => void) | undefined
}

const CHOICES = { to: [3, 4], prefer: ["faithful", "idiomatic"], either: ["result", "exit"] } as const

/** Callers in plain JavaScript get no help from the types. */
function check(options: ProjectOptions): void {
  for (const [name, valid] of Object.entries<ReadonlyArray<unknown>>(CHOICES)) {
    const value = options[name as keyof typeof CHOICES]
    if (value !== undefined && !valid.includes(value))
      throw new Refusal(`${name} is ${JSON.stringify(value)}; it must be ${valid.join(" or ")}.`)
  }
  if (options.from !== undefined && !/\d/.test(options.from))
    throw new Refusal(`--from ${options.from} is not a version. Give one such as 0.66, 3 or 3.10.2.`)
  if (options.jobs !== undefined && !(Number.isInteger(options.jobs) && options.jobs >= 1))
    throw new Refusal("--jobs must be a whole number, 1 or more.")
  if (options.typecheck && (options.dryRun || options.to === 3))
    throw new Refusal("--typecheck checks written files against effect 4: leave out --dry-run, --check and --to 3.")
}

export function settingsOf(options: ProjectOptions): Settings {
  check(options)
  return {
    from: options.from,
    to: options.to ?? 4,
    prefer: options.prefer ?? "faithful",
    either: options.either ?? "result",
    schemaModules: options.schemaModules ?? [],
    brands: options.brands,
    builtins: options.builtins ?? [],
    traces: options.traces,
    todos: options.todos ?? true
  }
}
