// All that the engine knows of the library that is being migrated.

export interface Library {
  /** The package whose APIs are named plainly, as `Module.member`. Those of any other lead with it: `zod/string`. */
  readonly name: string
  /** Packages that held its modules before. */
  readonly formerNames: ReadonlyArray<string>
  /** How the names of its companion packages start. */
  readonly scope?: string
  /** Leads the alias of a module whose own name is taken. */
  readonly title: string
  /** The module that `--schema-module` packages stand for. In lower case, it leads the API of a method. */
  readonly mainModule: string
  /** Whether an `export *` of the library passes this name on. */
  readonly exportsName: (api: string) => boolean
  /** For what is exported in two places: the one name by which rules know it. */
  readonly synonyms?: ReadonlyMap<string, string>
  /** The functions that apply their other arguments to the first, in turn. */
  readonly pipes: ReadonlyArray<string>
  /** Methods for which `.f(a).f(b)` is `.f(a, b)`. */
  readonly joinedMethods: ReadonlyArray<string>
}

export const packagesOf = ({ name, formerNames }: Library): Array<string> => [name, ...formerNames]

/** The generated helper module, as templates name it. */
export const HELPER_MODULE = "SchemaCompat"
export const isHelperModule = (specifier: string): boolean => /(^|[/\\])schema-compat(\.[cm]?[jt]s)?$/.test(specifier)
