// Programs over any revision of the project. Unchanged files are parsed once for all of them.
import path from "node:path"
import { ts } from "ts-morph"
import { diskOf, libLocation } from "../../compiler/libs.js"
import { groupBy } from "../../support/group.js"
import { memo } from "../../support/memo.js"
import { isTypeScript } from "../../parse/parse.js"
import type { Locator } from "../../resolve/locate.js"
import type { Config, Configs } from "./configs.js"
import { Sources } from "./sources.js"

/** The project after some edits. Files that are not in it are as on disk. */
export interface Revision {
  readonly texts: ReadonlyMap<string, string>
}

/** A checker holds on to every type that it has worked out. Two serve a revision and its base. */
const PROGRAMS_KEPT = 2

export interface View {
  readonly file: string
  readonly source: ts.SourceFile
  readonly program: ts.Program
  readonly checker: ts.TypeChecker
}

interface Links {
  readonly importers: ReadonlyMap<string, ReadonlyArray<string>>
  readonly imported: ReadonlyMap<string, ReadonlyArray<string>>
  /** The files that declare globals, which any other may use. */
  readonly global: ReadonlySet<string>
}

function reachedFrom(start: Iterable<string>, next: ReadonlyMap<string, ReadonlyArray<string>>): Set<string> {
  const reached = new Set(start)
  for (const file of reached) for (const other of next.get(file) ?? []) reached.add(other)
  return reached
}

const declaresGlobals = (text: string): boolean =>
  /\bdeclare\s+(global|module)\b/.test(text) || !/^\s*(import|export)\b/m.test(text)

export class Workspace {
  readonly sources = new Sources()
  private programs: ReadonlyArray<{ texts: Revision["texts"]; config: Config; program: ts.Program }> = []
  private readonly resolutions = memo<Config, Map<string, ts.ResolvedModuleWithFailedLookupLocations>>(() => new Map())
  private readonly rootsOf = memo((config: Config) => [
    ...new Set([...config.included, ...[...this.checked].filter((file) => this.configs.of(file) === config)])
  ])
  private readonly onDisk = memo((file: string) => diskOf(file).readFile(file))
  private links: Links | undefined
  private readonly checked: ReadonlySet<string>

  constructor(
    /** Every source file of the project, in the run or not. */
    readonly files: ReadonlyArray<string>,
    readonly configs: Configs,
    private readonly locate: Locator
  ) {
    const isChecked = (file: string): boolean =>
      isTypeScript(file) ||
      (/\.[cm]?jsx?$/.test(file) && configs.of(file).included.has(file) && configs.of(file).options.checkJs === true)
    this.checked = new Set(files.filter(isChecked))
  }

  isChecked(file: string): boolean {
    return this.checked.has(file)
  }

  textOf(revision: Revision, file: string): string | undefined {
    return revision.texts.get(path.resolve(file)) ?? this.onDisk(file)
  }

  view({ texts }: Revision, file: string): View | undefined {
    const config = this.configs.of(file)
    const kept = this.programs.find((each) => each.texts === texts && each.config === config)
    this.programs = this.programs.filter((each) => each !== kept).slice(0, PROGRAMS_KEPT - 1)
    const program = kept?.program ?? this.createProgram({ texts }, config)
    this.programs = [{ texts, config, program }, ...this.programs]
    const source = program.getSourceFile(file)
    return source && { file, source, program, checker: program.getTypeChecker() }
  }

  /** Lets the programs go, for when no revision so far will be viewed again. */
  release(): void {
    this.programs = []
  }

  /** The order in which to view files, so that each program is built once. */
  byProgram(files: Iterable<string>): Array<string> {
    return [...groupBy([...files].sort(), (file) => this.configs.of(file)).values()].flat()
  }

  /** The given files, and all whose types may depend on theirs. */
  affectedBy(revision: Revision, changed: Iterable<string>): Set<string> {
    const { importers, global } = (this.links ??= this.findLinks(revision))
    const affected = reachedFrom(changed, importers)
    return [...affected].some((file) => global.has(file)) ? new Set([...affected, ...this.checked]) : affected
  }

  /** The given files, and all on whose types theirs may depend. */
  dependenciesOf(revision: Revision, files: Iterable<string>): Set<string> {
    const { imported, global } = (this.links ??= this.findLinks(revision))
    return reachedFrom([...files, ...global], imported)
  }

  private findLinks(revision: Revision): Links {
    const textOf = (file: string): string => this.textOf(revision, file) ?? ""
    const links = this.files.flatMap((from) =>
      ts.preProcessFile(textOf(from), true, true).importedFiles.flatMap(({ fileName }) => {
        const target =
          this.locate(fileName, from) ??
          this.resolve(fileName, from, this.configs.of(from), ts.sys).resolvedModule?.resolvedFileName
        return target === undefined ? [] : { from, to: path.resolve(target) }
      })
    )
    const ends = (start: "from" | "to", end: "from" | "to"): Map<string, Array<string>> =>
      new Map(
        Array.from(
          groupBy(links, (link) => link[start]),
          ([file, own]) => [file, own.map((link) => link[end])]
        )
      )
    return {
      importers: ends("to", "from"),
      imported: ends("from", "to"),
      global: new Set(this.files.filter((file) => isTypeScript(file) && declaresGlobals(textOf(file))))
    }
  }

  private resolve(
    specifier: string,
    importer: string,
    { options, resolutions }: Config,
    host: ts.ModuleResolutionHost,
    mode?: ts.ResolutionMode
  ): ts.ResolvedModuleWithFailedLookupLocations {
    const resolved = ts.resolveModuleName(specifier, importer, options, host, resolutions, undefined, mode)
    const { resolvedFileName, extension = "" } = resolved.resolvedModule ?? {}
    const isSource =
      resolvedFileName !== undefined && this.checked.has(path.resolve(resolvedFileName)) && !extension.startsWith(".d.")
    // The built copy of a workspace package would not show the edits to its sources.
    const source =
      isSource || specifier.startsWith(".") || importer.includes("/node_modules/")
        ? undefined
        : this.locate(specifier, importer)
    return source === undefined || !this.checked.has(source)
      ? resolved
      : { resolvedModule: { resolvedFileName: source, extension: /(\.d)?\.\w+$/.exec(source)?.[0] ?? "" } }
  }

  private createProgram(revision: Revision, config: Config): ts.Program {
    const { options } = config
    const host: ts.CompilerHost = {
      ...ts.createCompilerHost(options),
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      ...libLocation,
      getModuleResolutionCache: () => config.resolutions,
      fileExists: (file) => revision.texts.has(path.resolve(file)) || ts.sys.fileExists(file),
      getSourceFile: (file, parseOptions) => {
        const text = this.textOf(revision, file)
        return text === undefined ? undefined : this.sources.get(file, text, parseOptions)
      },
      resolveModuleNameLiterals: (literals, importer, _reference, _options, source) =>
        literals.map((literal) =>
          resolved(literal.text, importer, ts.getModeForUsageLocation(source, literal, options))
        )
    }
    const known = this.resolutions(config)
    const resolved = (
      specifier: string,
      importer: string,
      mode: ts.ResolutionMode
    ): ts.ResolvedModuleWithFailedLookupLocations => {
      const key = `${mode} ${specifier} ${importer}`
      const result = known.get(key) ?? this.resolve(specifier, importer, config, host, mode)
      known.set(key, result)
      return result
    }
    return ts.createProgram(this.rootsOf(config), options, host)
  }
}
