// From an import specifier to a file of the project: relative, by tsconfig paths, `#imports` or a workspace package.
import fs from "node:fs"
import { isBuiltin } from "node:module"
import path from "node:path"
import { createPathsMatcher, type TsConfigResult } from "get-tsconfig"
import { resolveExports, resolveImports } from "resolve-pkg-maps"
import { soundManifest } from "../discover/manifest.js"
import type { Package, Packages } from "../discover/packages.js"
import { isRelative, isWithin, relativePath, splitSpecifier } from "../discover/paths.js"
import { isSource } from "../parse/kinds.js"
import { memo } from "../support/memo.js"

export type Locator = (specifier: string, importer: string) => string | undefined

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".d.ts"]
const WRITTEN_AS: Record<string, Array<string>> = {
  ".js": [".ts", ".tsx", ".js", ".jsx", ".d.ts"],
  ".jsx": [".tsx", ".jsx"],
  ".mjs": [".mts", ".mjs", ".d.mts"],
  ".cjs": [".cts", ".cjs", ".d.cts"]
}
const CONDITIONS = ["source", "development", "import", "require", "node"]
const IN_BUILD_FOLDER = /^\.?(?:dist|build|lib|out|output|esm|cjs)\/(?:(?:esm|cjs|dts|types|src)\/)?(.*)$/

function firstFound<Item>(items: Iterable<Item>, find: (item: Item) => string | undefined): string | undefined {
  for (const item of items) {
    const file = find(item)
    if (file !== undefined) return file
  }
  return undefined
}

const realFile = (file: string): string | undefined =>
  fs.existsSync(file) && fs.statSync(file).isFile() ? fs.realpathSync.native(file) : undefined

/** The paths in a package that its manifest gives for a specifier. */
function targetsIn({ manifest }: Package, specifier: string, conditions: ReadonlyArray<string>): Array<string> {
  const { imports = {}, exports, source, module, main, types } = manifest
  const { subpath } = splitSpecifier(specifier)
  try {
    if (specifier.startsWith("#")) return resolveImports(imports, specifier, conditions)
    if (exports) return [...resolveExports(exports, subpath, conditions), subpath, `src/${subpath}`]
  } catch {
    // It does not export this, as far as Node is concerned. A bundler or the compiler may still find it.
  }
  const entries = subpath ? [subpath] : [source, module, main, types, ""].filter((each) => typeof each === "string")
  return specifier.startsWith("#") ? [] : [...entries, `src/${subpath}`]
}

/** What Deno's import maps make of a specifier, if that is a path. The longest key wins, and the nearest map. */
function mappedPath(around: ReadonlyArray<Package>, specifier: string): string | undefined {
  return firstFound(around, ({ folder, manifest: { importMap = {} } }) => {
    const [key] = Object.keys(importMap)
      .filter((each) => each === specifier || (each.endsWith("/") && specifier.startsWith(each)))
      .sort((a, b) => b.length - a.length)
    const target = key === undefined ? "" : importMap[key] + specifier.slice(key.length)
    return isRelative(target) ? path.resolve(folder, target) : undefined
  })
}

/** `isWanted` says which kinds of file count when they are named in full. */
export function createLocator(packages: Packages, isWanted: (file: string) => boolean = isSource): Locator {
  const asFile = (target: string): string | undefined => {
    const extension = path.extname(target)
    const stem = target.slice(0, target.length - extension.length)
    const asWritten = WRITTEN_AS[extension]?.map((each) => stem + each) ?? []
    const completed = EXTENSIONS.map((each) => target + each)
    return firstFound([...asWritten, ...completed, ...(isWanted(target) ? [target] : [])], realFile)
  }
  const atPath = memo((target: string): string | undefined => {
    const file = asFile(target)
    if (file !== undefined || !fs.existsSync(target)) return file
    const { source, module, main } = soundManifest(target) ?? {}
    return firstFound([source, module, main, "index"], (each) =>
      typeof each === "string" ? asFile(path.join(target, each)) : undefined
    )
  })

  /** Build output is stale or missing, so the source that it comes from is tried first. */
  function sourcesFirst(folder: string, target: string): Array<string> {
    const file = path.resolve(folder, target)
    const builds = packages.buildsIn(folder)
    const usual = IN_BUILD_FOLDER.exec(relativePath(folder, file))?.[1]
    const built = builds.flatMap(({ outDir }) => (isWithin(outDir, file) ? path.relative(outDir, file) : []))
    const stems = [...built, ...(usual ? [usual] : [])].map((name) => name.replace(/(\.d)?\.[cm]?[jt]s$/, ""))
    const roots = [...builds.flatMap(({ rootDir }) => rootDir ?? []), "src"]
    const under = (names: ReadonlyArray<string>): Array<string> =>
      stems.flatMap((stem) => names.map((root) => path.resolve(folder, root, stem)))
    return [...under(roots), file, ...under(["source", "lib", "."])]
  }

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
    if (isRelative(specifier)) return beside(path.dirname(importer))(specifier)
    const tsconfig = packages.tsconfigOf(importer)
    const inMap = mappedPath(packages.around(importer), specifier)
    const mapped = inMap === undefined ? mappingsOf(tsconfig)?.(specifier) : atPath(inMap)
    if (mapped !== undefined || isBuiltin(specifier)) return mapped
    // SvelteKit keeps this mapping in a generated tsconfig, which a fresh clone lacks.
    if (/^\$lib(\/|$)/.test(specifier))
      return atPath(path.join(packages.of(importer).folder, "src", specifier.slice(1)))
    const owner = specifier.startsWith("#") ? packages.of(importer) : packages.named(splitSpecifier(specifier).name)
    if (!owner) return undefined
    const conditions = [...(tsconfig?.config.compilerOptions?.customConditions ?? []), ...CONDITIONS]
    const targets = [conditions, ["types", ...conditions]].flatMap((each) => targetsIn(owner, specifier, each))
    return firstFound(new Set(targets), (target) => firstFound(sourcesFirst(owner.folder, target), atPath))
  }
}
