// From an import specifier to a source file of the project.
import fs from "node:fs"
import { isBuiltin } from "node:module"
import path from "node:path"
import { createPathsMatcher, type TsConfigResult } from "get-tsconfig"
import load from "../dependencies.cjs"
import type { Packages } from "../discover/packages.js"
import { relativePath } from "../discover/paths.js"
import { memo } from "../memo.js"
import { isSource } from "../parse/kinds.js"

export type Locator = (specifier: string, importer: string) => string | undefined

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".d.ts"]
const WRITTEN_AS: Record<string, Array<string>> = {
  ".js": [".ts", ".tsx", ".js", ".jsx", ".d.ts"],
  ".jsx": [".tsx", ".jsx"],
  ".mjs": [".mts", ".mjs", ".d.mts"],
  ".cjs": [".cts", ".cjs", ".d.cts"]
}
const BUILD_FOLDER = /^(dist|build|lib|out)\/((esm|cjs|dts|types|src)\/)?/

type Resolve = (folder: string, request: string) => string | undefined

/** For all that a package.json has a say in. It is slow to load and to run, so plain paths go around it. */
function createPackageResolver(): Resolve {
  const { create, CachedInputFileSystem } = load.enhancedResolve()
  const resolve = create.sync({
    fileSystem: new CachedInputFileSystem(fs, Infinity),
    extensions: EXTENSIONS,
    extensionAlias: WRITTEN_AS,
    conditionNames: ["source", "development", "import", "require", "node", "default"],
    mainFields: ["source", "module", "main"],
    modules: []
  })
  return (folder, request) => {
    try {
      const file = resolve(folder, request)
      return file && isSource(file) ? file : undefined
    } catch {
      return undefined
    }
  }
}

function firstFound<Item>(items: Iterable<Item>, find: (item: Item) => string | undefined): string | undefined {
  for (const item of items) {
    const file = find(item)
    if (file !== undefined) return file
  }
  return undefined
}

const realFile = (file: string): string | undefined =>
  fs.existsSync(file) && fs.statSync(file).isFile() ? fs.realpathSync.native(file) : undefined

export function createLocator(packages: Packages): Locator {
  let packageResolver: Resolve | undefined
  const inPackage: Resolve = (folder, request) => (packageResolver ??= createPackageResolver())(folder, request)

  const atPath = memo((target: string): string | undefined => {
    const extension = path.extname(target)
    const stem = target.slice(0, target.length - extension.length)
    const asWritten = WRITTEN_AS[extension]?.map((each) => stem + each) ?? []
    const completed = EXTENSIONS.map((each) => target + each)
    const file = firstFound([...asWritten, ...completed, ...(isSource(target) ? [target] : [])], realFile)
    if (file !== undefined || !fs.existsSync(target)) return file
    if (fs.existsSync(path.join(target, "package.json"))) return inPackage(target, "./")
    return firstFound(EXTENSIONS, (each) => realFile(path.join(target, `index${each}`)))
  })

  /** A workspace package is read from its sources, whether or not it is built or linked. */
  const inWorkspace = memo((specifier: string): string | undefined => {
    const [, name = "", subpath = ""] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(specifier) ?? []
    const folder = packages.named(name)?.folder
    if (folder === undefined) return undefined
    const published = inPackage(folder, specifier) ?? inPackage(folder, `./${subpath}`)
    const relative = published && relativePath(folder, published)
    if (relative && !BUILD_FOLDER.test(relative)) return published
    const source = relative?.replace(BUILD_FOLDER, "").replace(/(\.d)?\.[cm]?[jt]s$/, "")
    return firstFound([source ?? subpath, subpath], (each) => atPath(path.join(folder, "src", each))) ?? published
  })

  const mappingsOf = memo((tsconfig: TsConfigResult | undefined) => {
    try {
      const matcher = tsconfig && createPathsMatcher(tsconfig)
      return matcher && memo((specifier: string) => firstFound(matcher(specifier), (to) => atPath(path.resolve(to))))
    } catch (error) {
      packages.faults.set(tsconfig?.path ?? "", (error as Error).message)
      return undefined
    }
  })

  const beside = memo((folder: string) =>
    memo((specifier: string) =>
      atPath(path.resolve(folder, specifier, /(^|\/)\.{0,2}$/.test(specifier) ? "index" : ""))
    )
  )

  return (specifier, importer) => {
    const folder = path.dirname(importer)
    if (/^\.\.?(\/|$)/.test(specifier)) return beside(folder)(specifier)
    const mapped = mappingsOf(packages.tsconfigOf(importer))?.(specifier)
    if (mapped !== undefined || isBuiltin(specifier)) return mapped
    if (specifier.startsWith("#")) return inPackage(folder, specifier)
    // SvelteKit keeps this mapping in a generated tsconfig, which a fresh clone lacks.
    if (/^\$lib(\/|$)/.test(specifier))
      return atPath(path.join(packages.of(importer).folder, "src", specifier.slice(1)))
    return inWorkspace(specifier)
  }
}
