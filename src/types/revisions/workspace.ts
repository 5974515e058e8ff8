// Programs over any revision of the project. Unchanged files are parsed once for all of them.
import path from "node:path"
import { ts } from "ts-morph"
import { diskOf, libLocation } from "../../compiler/libs.js"
import { memo } from "../../support/memo.js"
import { isTypeScript } from "../../parse/parse.js"
import type { Locator } from "../../resolve/locate.js"
import type { Config, Configs } from "./configs.js"

/** The project after some edits. Files that are not in it are as on disk. */
export interface Revision {
  readonly texts: ReadonlyMap<string, string>
}

const VERSIONS_KEPT = 4

export interface View {
  readonly file: string
  readonly source: ts.SourceFile
  readonly program: ts.Program
  readonly checker: ts.TypeChecker
}

export class Workspace {
  private readonly sources = new Map<string, Array<ts.SourceFile>>()
  private readonly programs = new WeakMap<Revision["texts"], Map<Config, ts.Program>>()
  private readonly onDisk = memo((file: string) => diskOf(file).readFile(file))
  private importers: Map<string, Array<string>> | undefined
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

  view(revision: Revision, file: string): View | undefined {
    const config = this.configs.of(file)
    const programs = this.programs.get(revision.texts) ?? new Map<Config, ts.Program>()
    const program = programs.get(config) ?? this.createProgram(revision, config)
    this.programs.set(revision.texts, programs.set(config, program))
    const source = program.getSourceFile(file)
    return source && { file, source, program, checker: program.getTypeChecker() }
  }

  /** The given files, and all whose types may depend on theirs. */
  affectedBy(revision: Revision, changed: ReadonlyArray<string>): Array<string> {
    const declaresGlobals = (file: string): boolean => {
      const text = this.textOf(revision, file) ?? ""
      return /\bdeclare\s+(global|module)\b/.test(text) || !/^\s*(import|export)\b/m.test(text)
    }
    this.importers ??= this.findImporters(revision)
    const affected = new Set(changed)
    for (const file of affected) for (const importer of this.importers.get(file) ?? []) affected.add(importer)
    const reachesAll = [...affected].some((file) => isTypeScript(file) && declaresGlobals(file))
    return [...(reachesAll ? new Set([...affected, ...this.checked]) : affected)].sort()
  }

  private findImporters(revision: Revision): Map<string, Array<string>> {
    const importers = new Map<string, Array<string>>()
    for (const file of this.files) {
      const { importedFiles } = ts.preProcessFile(this.textOf(revision, file) ?? "", true, true)
      for (const { fileName } of importedFiles) {
        const target =
          this.locate(fileName, file) ??
          this.resolve(fileName, file, this.configs.of(file), ts.sys).resolvedModule?.resolvedFileName
        if (target === undefined) continue
        const known = importers.get(path.resolve(target))
        if (known) known.push(file)
        else importers.set(path.resolve(target), [file])
      }
    }
    return importers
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

  private parse(file: string, text: string, options: ts.ScriptTarget | ts.CreateSourceFileOptions): ts.SourceFile {
    const key = `${file} ${typeof options === "object" ? options.impliedNodeFormat : ""}`
    const versions = this.sources.get(key) ?? []
    const source = versions.find((each) => each.text === text) ?? ts.createSourceFile(file, text, options, true)
    this.sources.set(key, [source, ...versions.filter((each) => each !== source)].slice(0, VERSIONS_KEPT))
    return source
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
        return text === undefined ? undefined : this.parse(file, text, parseOptions)
      },
      resolveModuleNameLiterals: (literals, importer, _reference, _options, source) =>
        literals.map((literal) =>
          this.resolve(literal.text, importer, config, host, ts.getModeForUsageLocation(source, literal, options))
        )
    }
    const own = [...this.checked].filter((file) => this.configs.of(file) === config)
    return ts.createProgram([...new Set([...config.included, ...own])], options, host)
  }
}
