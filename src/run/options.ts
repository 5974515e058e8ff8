import type { Settings } from "./session.js"

/** The options of the command line that apply to a lone string too. */
export interface SourceOptions {
  /** Transform ids or kinds. */
  readonly only?: ReadonlyArray<string> | undefined
  readonly skip?: ReadonlyArray<string> | undefined
  /** The release of `@effect/schema` or `effect` that the code is written for. Default: detected. */
  readonly from?: string | undefined
  readonly to?: 3 | 4 | undefined
  readonly prefer?: "faithful" | "idiomatic" | undefined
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
}

export const settingsOf = (options: ProjectOptions): Settings => ({
  from: options.from,
  to: options.to ?? 4,
  prefer: options.prefer ?? "faithful",
  either: options.either ?? "result",
  schemaModules: options.schemaModules ?? [],
  brands: options.brands,
  todos: options.todos ?? true
})
