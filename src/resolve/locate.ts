// From an import specifier to a source file of the project.
import fs from "node:fs"
import path from "node:path"
import enhancedResolve from "enhanced-resolve"
import { createPathsMatcher } from "get-tsconfig"
import type { Packages } from "../discover/packages.js"

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".d.ts"]
const BUILD_FOLDER = /^(dist|build|lib|out)\/((esm|cjs|dts|types|src)\/)?/

export function createLocator(packages: Packages): (specifier: string, importer: string) => string | undefined {
  const resolve = enhancedResolve.create.sync({
    fileSystem: new enhancedResolve.CachedInputFileSystem(fs, Infinity),
    extensions: EXTENSIONS,
    extensionAlias: {
      ".js": [".ts", ".tsx", ".js", ".jsx", ".d.ts"],
      ".jsx": [".tsx", ".jsx"],
      ".mjs": [".mts", ".mjs"],
      ".cjs": [".cts", ".cjs"]
    },
    conditionNames: ["source", "development", "import", "require", "node", "default"],
    mainFields: ["source", "module", "main"],
    modules: []
  })
  const attempt = (folder: string, request: string): string | undefined => {
    try {
      const file = resolve(folder, request)
      return file && EXTENSIONS.some((extension) => file.endsWith(extension)) ? file : undefined
    } catch {
      return undefined
    }
  }
  const first = (folder: string, requests: ReadonlyArray<string>): string | undefined => {
    for (const request of requests) {
      const file = attempt(folder, request)
      if (file) return file
    }
    return undefined
  }

  /** A workspace package is read from its sources, whether or not it is built or linked. */
  const inWorkspace = (specifier: string): string | undefined => {
    const [, name = "", subpath = ""] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(specifier) ?? []
    const folder = packages.named(name)?.folder
    if (folder === undefined) return undefined
    const published = first(folder, [specifier, `./${subpath}`])
    const relative = published && path.relative(folder, published).replaceAll(path.sep, "/")
    if (relative && !BUILD_FOLDER.test(relative)) return published
    const source = relative?.replace(BUILD_FOLDER, "").replace(/(\.d)?\.[cm]?[jt]s$/, "")
    return first(folder, [`./src/${source ?? subpath}`, `./src/${subpath}`]) ?? published
  }

  const known = new Map<string, string | undefined>()
  return (specifier, importer) => {
    const folder = path.dirname(importer)
    const key = `${folder}\0${specifier}`
    if (!known.has(key)) {
      const mapped = (): ReadonlyArray<string> => {
        const tsconfig = packages.tsconfigOf(importer)
        return (tsconfig && createPathsMatcher(tsconfig)?.(specifier)) ?? []
      }
      const direct = /^[.#]/.test(specifier) ? attempt(folder, specifier) : undefined
      known.set(
        key,
        direct ?? (specifier.startsWith(".") ? undefined : (first(folder, mapped()) ?? inWorkspace(specifier)))
      )
    }
    return known.get(key)
  }
}
