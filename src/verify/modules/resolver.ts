// Where an import leads on one side of the comparison, and who has to load it.
import fs from "node:fs"
import { isBuiltin } from "node:module"
import path from "node:path"
import enhancedResolve from "enhanced-resolve"
import { soundManifest } from "../../discover/manifest.js"
import { isInstalled, isRelative, splitSpecifier } from "../../discover/paths.js"
import { allows, effectRangeOf } from "../common/installs.js"
import { Unavailable } from "../common/errors.js"
import { installedPackage, isRunnable } from "../common/paths.js"
import { inWorkTree, resolveInProject } from "./project-resolver.js"
import type { Side } from "./side.js"

export interface Resolved {
  readonly file: string
  /** Node loads it. Otherwise we do, because its imports of effect must reach this side's version. */
  readonly native: boolean
}

const resolveInstalled = enhancedResolve.create.sync({
  conditionNames: ["node", "import", "require"],
  extensions: [".js", ".json", ".node"]
})

export function resolve(side: Side, specifier: string, importer: string): Resolved {
  if (isBuiltin(specifier)) return { file: specifier, native: true }
  const { name } = splitSpecifier(specifier)
  if (name === "effect") return { file: resolveEffect(side, specifier), native: true }
  const folder = path.dirname(importer)
  const local = isRelative(specifier) || specifier.startsWith("#")
  const own = isInstalled(importer)
    ? local && installedFile(folder, specifier)
    : resolveInProject(side, specifier, importer)
  if (own) return { file: own, native: !isRunnable(own) }
  if (local) throw new Unavailable(`cannot find "${specifier}"`)
  const elsewhere = [path.dirname(side.effect.folder), ...(side.companions ? [side.companions] : [])]
  return resolvePackage(side, specifier, [inWorkTree(side, folder), ...elsewhere])
}

function installedFile(folder: string, specifier: string): string | undefined {
  try {
    return resolveInstalled(folder, specifier) || undefined
  } catch {
    return undefined
  }
}

export function resolveEffect({ effect }: Side, specifier: string): string {
  const file = installedFile(effect.folder, specifier)
  if (file === undefined || !fs.existsSync(file))
    throw new Unavailable(`effect ${effect.version} has no "${specifier}"`)
  return file
}

/** The project's copy if it suits this side's effect, or else the one installed beside that effect, or in the cache. */
function resolvePackage(side: Side, specifier: string, folders: ReadonlyArray<string>): Resolved {
  const { name } = splitSpecifier(specifier)
  let cause = `cannot find "${specifier}"`
  for (const folder of folders) {
    const installed = installedPackage(name, folder)
    const file = installed && installedFile(folder, specifier)
    if (!installed || !file) continue
    const range = effectRangeOf(installed)
    if (allows(range, side.effect.major)) return { file, native: range === undefined || !isRunnable(file) }
    cause = `${name} ${soundManifest(installed)?.version} needs effect ${range}`
  }
  throw new Unavailable(cause)
}
