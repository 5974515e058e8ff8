// Which of the project's own files an import means: relative, by tsconfig paths, `#imports` or a workspace package.
import fs from "node:fs"
import path from "node:path"
import enhancedResolve from "enhanced-resolve"
import { createPathsMatcher } from "get-tsconfig"
import { resolveExports, resolveImports } from "resolve-pkg-maps"
import { foldersUp, isInstalled, isWithin, relativePath } from "../../discover/paths.js"
import { soundManifest } from "../../discover/manifest.js"
import { installedPackage } from "../paths.js"
import type { Tree } from "./side.js"
import { tsconfigOf } from "./tsconfig.js"

const resolvePath = enhancedResolve.create.sync({
  extensions: [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".json"],
  extensionAlias: {
    ".js": [".ts", ".tsx", ".js", ".jsx"],
    ".jsx": [".tsx", ".jsx"],
    ".mjs": [".mts", ".mjs"],
    ".cjs": [".cts", ".cjs"]
  },
  // Without a cache: a library caller may verify, edit and verify again.
  fileSystem: fs as unknown as enhancedResolve.FileSystem
})

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier) || path.isAbsolute(specifier)

export function splitSpecifier(specifier: string): { readonly name: string; readonly subpath: string } {
  const [, name = specifier, subpath = ""] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(specifier) ?? []
  return { name, subpath }
}

/** The same place in the work tree. */
export function inWorkTree(tree: Tree, file: string): string {
  return isWithin(tree.root, file) ? path.join(tree.workTree, path.relative(tree.root, file)) : file
}

export function resolveInProject(tree: Tree, specifier: string, importer: string): string | undefined {
  const targets = targetsOf(tree, specifier, importer)
  // What the commit lacks may be generated code or a submodule, which only the work tree has.
  for (const target of [...targets, ...targets.map((target) => inWorkTree(tree, target))]) {
    const file = existingFile(target)
    if (file === undefined || isInstalled(file)) continue
    const committed = path.join(tree.root, path.relative(tree.workTree, file))
    return !isWithin(tree.root, file) && isWithin(tree.workTree, file) && fs.existsSync(committed) ? committed : file
  }
  return undefined
}

function existingFile(target: string): string | undefined {
  try {
    return resolvePath(path.dirname(target), `./${path.basename(target)}`) || undefined
  } catch {
    return undefined
  }
}

function targetsOf(tree: Tree, specifier: string, importer: string): Array<string> {
  const folder = path.dirname(importer)
  if (isRelative(specifier)) return [path.resolve(folder, specifier)]
  const tsconfig = tsconfigOf(importer)
  const mapped = (tsconfig && createPathsMatcher(tsconfig)?.(specifier)) ?? []
  const conditions = [...(tsconfig?.config.compilerOptions?.customConditions ?? []), "source", "node", "import"]
  const owner = specifier.startsWith("#")
    ? foldersUp(folder).find(soundManifest)
    : workspaceOf(tree, splitSpecifier(specifier).name, folder)
  if (owner === undefined) return mapped
  return [...mapped, ...packageTargets(owner, specifier, conditions).flatMap((target) => sourcesFirst(owner, target))]
}

function workspaceOf(tree: Tree, name: string, folder: string): string | undefined {
  if (!Object.hasOwn(tree.workspaces, name)) return undefined
  const installed = installedPackage(name, inWorkTree(tree, folder))
  return installed !== undefined && isInstalled(installed) ? undefined : tree.workspaces[name]
}

function packageTargets(folder: string, specifier: string, conditions: ReadonlyArray<string>): Array<string> {
  const { imports = {}, exports, module, main } = soundManifest(folder) ?? {}
  const { subpath } = splitSpecifier(specifier)
  try {
    if (specifier.startsWith("#")) return resolveImports(imports, specifier, conditions)
    if (exports) return resolveExports(exports, subpath, [...conditions, "require"])
  } catch {
    return []
  }
  return subpath ? [subpath, `src/${subpath}`] : [module ?? main ?? "index", "src/index"]
}

/** Build output is of one version only, and usually stale, so the source it came from is tried first. */
function sourcesFirst(folder: string, target: string): Array<string> {
  const file = path.resolve(folder, target)
  const { outDir = "dist", rootDir = "src" } =
    tsconfigOf(path.join(folder, "src/index.ts"))?.config.compilerOptions ?? {}
  const output = path.resolve(folder, outDir)
  const usual = /^(?:dist|build|lib|out)\/(?:(?:esm|cjs|src)\/)?(.*)$/.exec(relativePath(folder, file))?.[1]
  const built = [...(isWithin(output, file) ? [path.relative(output, file)] : []), ...(usual ? [usual] : [])]
  const stems = built.map((name) => name.replace(/\.[cm]?js$/, ""))
  return [...stems.flatMap((stem) => [rootDir, "src", "."].map((root) => path.resolve(folder, root, stem))), file]
}
