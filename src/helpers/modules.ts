// Where each package keeps its helper module, and how a file imports it.
import fs from "node:fs"
import path from "node:path"
import type { Packages } from "../discover/packages.js"
import { isWithin, relativePath, splitSpecifier } from "../discover/paths.js"
import { storable } from "../parse/encoding.js"
import { hostOf, isComponent, isScript } from "../parse/kinds.js"
import { isTypeScript } from "../parse/parse.js"
import { glanceAt, readSource } from "../parse/read.js"
import { isHelperModule } from "../resolve/library.js"
import type { Module, Modules } from "../resolve/module.js"
import { specifiersIn } from "../resolve/reach.js"
import { groupBy } from "../support/group.js"
import { memo } from "../support/memo.js"
import { type Change, isReadOnly } from "../write/change.js"
import { type Catalog, helperModule } from "./catalog.js"
import { habitsOf } from "./habits.js"

const SOURCE_FOLDERS = ["src", "source", "lib", "app"]
const COMMENT_OR_RELATIVE_IMPORT = /^[ \t]*(\/\*[^]*?\*\/|\/\/.*)|(?:from |require\()["']\.\.?\/[^"']*?(\.\w+)?["']/gm
const ES_MODULE = /^(\xEF\xBB\xBF)?[ \t]*(import|export)\b(?!\s*\()/m

/** `.js`, `.ts` or nothing, as a file's imports of its neighbours end. */
function extensionIn(file: string): string | undefined {
  for (const [, comment, ending = ""] of glanceAt(file)?.matchAll(COMMENT_OR_RELATIVE_IMPORT) ?? []) {
    if (comment === undefined && /^(\.[cm]?[jt]sx?)?$/.test(ending))
      return ending && (ending.includes("t") ? ".ts" : ".js")
  }
  return undefined
}

const hasTypes = (file: string): boolean =>
  isComponent(file)
    ? file.endsWith(".astro") || /<script[^>]*lang=["']ts/.test(glanceAt(file) ?? "")
    : isTypeScript(file) && !/\.d\.[cm]?ts$/.test(file)

interface Workspace {
  readonly packages: Packages
  readonly sourcesOf: (packageFolder: string) => ReadonlyArray<string>
}

const MOST_MODELS = 7

interface User {
  readonly file: string
  readonly original: string
  text: string
  readonly helpers: ReadonlySet<string>
}

/** All is decided by what is on disk, not by what is in the run, so that a migration in parts decides the same. */
export class HelperModules {
  /** A package's specifier that the run has replaced, such as `npm:library@1`, and what with. */
  readonly movedSpecifiers = new Map<string, string>()

  constructor(
    private readonly workspace: Workspace,
    private readonly catalog: () => Catalog
  ) {}

  private readonly isTyped = memo((folder: string) => this.workspace.sourcesOf(folder).some(hasTypes))

  /** Node runs a plain script as it is, so one that no compiler sees cannot import TypeScript, even in a typed package. */
  private extensionOfModuleFor(importer: string): string {
    const { folder, manifest } = this.workspace.packages.of(importer)
    const isTyped = hasTypes(importer) || this.isTyped(folder)
    const isCompiled = this.workspace.packages.tsconfigOf(importer)?.config.compilerOptions?.allowJs === true
    const isPlain = /\.[cm]js$/.test(importer) || (importer.endsWith(".js") && !isCompiled)
    if (isTyped && !isPlain) return ".ts"
    const isCommonJs = /\.c[jt]s$/.test(importer) || (isPlain && !this.isEsModule(importer))
    const isNative = importer.endsWith(".mjs") && manifest.type !== "module"
    if (!isTyped && !isNative && isCommonJs === this.isCommonJsPackage(folder)) return ".js"
    return isCommonJs ? ".cjs" : ".mjs"
  }

  private isEsModule(file: string): boolean {
    if (file.endsWith(".mjs") || this.workspace.packages.of(file).manifest.type === "module")
      return !file.endsWith(".cjs")
    return ES_MODULE.test(glanceAt(file) ?? "")
  }

  /** Without a `type`, a package's .js files may be CommonJS, or ES modules for a bundler. */
  private readonly isCommonJsPackage = memo(
    (folder: string) =>
      this.workspace.packages.of(path.join(folder, "package.json")).manifest.type !== "module" &&
      !this.workspace
        .sourcesOf(folder)
        .some((file) => isComponent(file) || (/\.jsx?$/.test(file) && this.isEsModule(file)))
  )

  private readonly sourceFolderOf = memo((packageFolder: string) =>
    SOURCE_FOLDERS.map((name) => path.join(packageFolder, name)).find((folder) =>
      this.workspace.sourcesOf(packageFolder).some((file) => isWithin(folder, file))
    )
  )

  /** The folder whose files share a module, and where a new one goes. */
  private placeFor(importer: string): { readonly scope: string; readonly home: string } {
    const { folder } = this.workspace.packages.of(importer)
    const usual = this.sourceFolderOf(folder)
    const tsconfig = this.workspace.packages.tsconfigOf(importer)
    if (usual !== undefined || !tsconfig) return { scope: folder, home: usual ?? folder }
    // One package.json over several compiler projects, or sources in a folder of another name.
    const project = path.dirname(tsconfig.path)
    const scope = isWithin(folder, project) ? project : folder
    const { compilerOptions, include } = tsconfig.config
    const home = [compilerOptions?.rootDir, ...(Array.isArray(include) ? include : [])]
      .flatMap((each) => (typeof each === "string" ? path.resolve(project, each.replace(/\/?\*.*/, "")) : []))
      .find((each) => each !== importer && isWithin(scope, each) && isWithin(each, importer))
    return { scope: home ?? scope, home: home ?? scope }
  }

  private readonly existingIn = memo((folder: string) =>
    this.workspace
      .sourcesOf(folder)
      .filter(isHelperModule)
      .sort((a, b) => a.length - b.length)
  )

  private readonly fileFor = memo((importer: string): string => {
    const { scope, home } = this.placeFor(importer)
    const extension = this.extensionOfModuleFor(importer)
    const existing = this.existingIn(this.workspace.packages.of(importer).folder).find(
      (file) => isWithin(scope, file) && file.endsWith(extension)
    )
    return existing ?? path.join(home, `schema-compat${extension}`)
  })

  private readonly habitOf = memo((folder: string): string | undefined => {
    for (const file of this.workspace.sourcesOf(folder).filter(hasTypes).sort()) {
      const extension = extensionIn(file)
      if (extension !== undefined) return extension
    }
    return undefined
  })

  /** How the importer would name a TypeScript file. */
  private endingFor(importer: string): string {
    const { packages } = this.workspace
    const options = packages.tsconfigOf(importer)?.config.compilerOptions ?? {}
    const { module, moduleResolution = module ?? "nodenext" } = options
    const isDeno =
      packages.around(importer).some(({ manifest }) => manifest.importMap) || /["']npm:/.test(glanceAt(importer) ?? "")
    const runsAsIs = isDeno || options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions
    const required = runsAsIs ? ".ts" : /^node(16|18|20|next)$/i.test(moduleResolution) ? ".js" : ""
    const mayOmit = !importer.endsWith(".mts")
    return extensionIn(importer) ?? (mayOmit ? this.habitOf(packages.of(importer).folder) : undefined) ?? required
  }

  specifierFor(module: string): string {
    const importer = hostOf(module)
    const file = this.fileFor(importer)
    const extension = path.extname(file)
    const stem = relativePath(path.dirname(importer), file).slice(0, -extension.length)
    const omits = extension === ".js" && extensionIn(importer) === ""
    return `${stem.startsWith("../") ? "" : "./"}${stem}${extension === ".ts" ? this.endingFor(importer) : omits ? "" : extension}`
  }

  /** A module that is there already is its own model. Otherwise it is the package's first files that import the library. */
  private modelsFor(file: string, user: string, graph: Modules): Array<Module> {
    const name = this.catalog().package
    const namesLibrary = (each: string): boolean =>
      specifiersIn(graph.host.texts.get(each) ?? glanceAt(each) ?? "").some(
        (specifier) => splitSpecifier(specifier).name === name
      )
    const models = fs.existsSync(file) ? [file] : []
    for (const each of models.length > 0
      ? []
      : this.workspace.sourcesOf(this.workspace.packages.of(user).folder).toSorted())
      if (models.length < MOST_MODELS && isScript(each) && !isHelperModule(each) && namesLibrary(each))
        models.push(each)
    return (models.length > 0 ? models : [user]).flatMap((each) => graph.consult(each) ?? [])
  }

  /** If the run has edited the module's `own` draft, that draft is extended, so that the file changes once. */
  private changeFor(
    file: string,
    users: ReadonlyArray<User>,
    own: User | undefined,
    graph: Modules
  ): Change | undefined {
    const { packages } = this.workspace
    const { text: before, encoding = "utf-8" } = fs.existsSync(file) ? readSource(file) : { text: undefined }
    const isCommonJs =
      file.endsWith(".cjs") || (file.endsWith(".js") && this.isCommonJsPackage(packages.of(file).folder))
    const language = isTypeScript(file) ? "ts" : "js"
    const user = users[0]?.file ?? file
    const usual = habitsOf(this.modelsFor(file, user, graph), user, packages, this.catalog().package)
    const habits = { ...usual, specifier: this.movedSpecifiers.get(usual.specifier ?? "") ?? usual.specifier }
    const names = users.flatMap(({ helpers }) => [...helpers])
    const existing = own?.text ?? before
    const after = storable(helperModule(this.catalog(), names, { language, isCommonJs, existing, habits }), encoding)
    if (after !== before && isReadOnly(file)) throw new Error("it is read-only")
    if (own) own.text = after
    return own || after === before ? undefined : { file, before, after, encoding }
  }

  /** If a module cannot be extended, the files that need it fail. `graph` has the drafts as they stand. */
  changes(
    drafts: ReadonlyArray<User>,
    graph: Modules,
    onFailure: (file: string, cause: string) => void
  ): Array<Change> {
    const users = drafts.filter(({ helpers }) => helpers.size > 0)
    return [...groupBy(users, ({ file }) => this.fileFor(file))].flatMap(([file, own]) => {
      try {
        const edited = drafts.find((each) => each.file === file && each.text !== each.original)
        return this.changeFor(file, own, edited, graph) ?? []
      } catch (error) {
        for (const user of own)
          onFailure(user.file, `needs helpers, and ${file} cannot be extended: ${(error as Error).message}`)
        return []
      }
    })
  }
}
