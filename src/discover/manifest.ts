// package.json, deno.json, and the catalogs that a workspace keeps its version ranges in.
import fs from "node:fs"
import path from "node:path"
import type { PathConditions, PathConditionsMap } from "resolve-pkg-maps"
import { dataOf } from "../parse/data/entries.js"
import { readSource } from "../parse/read.js"
import { foldersUp, splitSpecifier } from "./paths.js"

type Ranges = Readonly<Record<string, string>>

interface Catalogs {
  readonly catalog?: Ranges
  readonly catalogs?: Readonly<Record<string, Ranges>>
}

export interface Manifest extends Catalogs {
  readonly name?: string
  readonly version?: string
  readonly type?: string
  readonly source?: string
  readonly main?: string
  readonly module?: string
  readonly types?: string
  readonly exports?: PathConditions
  readonly imports?: PathConditionsMap
  readonly workspaces?: Catalogs
  readonly dependencies?: Ranges
  readonly devDependencies?: Ranges
  readonly peerDependencies?: Ranges
  readonly optionalDependencies?: Ranges
  /** Deno's: what specifiers, and their beginnings, stand for. */
  readonly importMap?: Ranges
}

export type OnFault = (file: string, cause: string) => void

const DENO_CONFIGS = ["deno.json", "deno.jsonc"]
const WORKSPACE_FILES = ["pnpm-workspace.yaml", ".yarnrc.yml"]

/** The files that state versions. */
export const isManifest = (file: string): boolean =>
  ["package.json", "import_map.json", ...DENO_CONFIGS, ...WORKSPACE_FILES].includes(path.basename(file))

export const denoConfigIn = (folder: string): string | undefined =>
  DENO_CONFIGS.map((name) => path.join(folder, name)).find(fs.existsSync)

/** `undefined` if the folder has none. Bun allows comments and trailing commas in it. */
export function readManifest(folder: string): Manifest | Error | undefined {
  const file = path.join(folder, "package.json")
  if (!fs.existsSync(file)) return undefined
  try {
    return { ...(dataOf(file, readSource(file).text) as Manifest) }
  } catch (error) {
    return error as Error
  }
}

/** For callers to whom a broken package.json is as good as none. */
export function soundManifest(folder: string): Manifest | undefined {
  const manifest = readManifest(folder)
  return manifest instanceof Error ? undefined : manifest
}

function readData<Data>(file: string, onFault: OnFault): Data | undefined {
  try {
    return fs.existsSync(file) ? (dataOf(file, readSource(file).text) as Data) : undefined
  } catch (error) {
    onFault(file, (error as Error).message)
    return undefined
  }
}

interface DenoConfig extends Pick<Manifest, "name" | "exports"> {
  readonly imports?: Ranges
  readonly importMap?: unknown
}

/** A folder's deno.json, in the terms of package.json. */
export function denoManifest(folder: string, onFault: OnFault): Manifest | undefined {
  const file = denoConfigIn(folder)
  if (file === undefined) return undefined
  const { name, exports, imports, importMap: other } = readData<DenoConfig>(file, onFault) ?? {}
  const map = typeof other === "string" ? readData<DenoConfig>(path.resolve(folder, other), onFault)?.imports : imports
  const mappings = Object.entries(map ?? {}).filter(([, to]) => typeof to === "string")
  const dependencies = mappings
    .filter(([, to]) => to.startsWith("npm:"))
    .map(([key, to]) => [splitSpecifier(key).name, to] as const)
  return { name, exports, importMap: Object.fromEntries(mappings), dependencies: Object.fromEntries(dependencies) }
}

/** As it is written. */
export function rangeIn(manifest: Manifest, dependency: string): string | undefined {
  const { dependencies, devDependencies, peerDependencies, optionalDependencies } = manifest
  return [dependencies, devDependencies, peerDependencies, optionalDependencies]
    .map((ranges) => ranges?.[dependency])
    .find((range) => typeof range === "string")
}

/** The versions in `npm:^1`, `npm:a@^1/b` or Yarn's `patch:a@npm%3A1.0.0#b.patch`. */
export function plainRange(written: string): string {
  const patched = /^patch:@?[^@]+@([^#]+)/.exec(written)?.[1]
  if (patched !== undefined) return plainRange(patched.replace(/%3A/i, ":").replace(/%5E/i, "^"))
  return /^npm:(?:\/?@?[^@]+@)?([^/]*)/.exec(written)?.[1] ?? written
}

/** What `catalog:` or `catalog:name` stands for under pnpm, Yarn or Bun. */
export function rangeInCatalog(start: string, name: string, dependency: string, onFault: OnFault): string | undefined {
  return foldersUp(start)
    .flatMap((folder) => {
      const manifest = soundManifest(folder)
      const inYaml = WORKSPACE_FILES.map((file) => readData<Catalogs>(path.join(folder, file), onFault))
      return [...inYaml, manifest?.workspaces, manifest]
    })
    .map((holder) => (holder?.catalogs?.[name] ?? (name === "default" ? holder?.catalog : undefined))?.[dependency])
    .find((range) => typeof range === "string")
}
