// package.json, and the catalogs that a workspace keeps its version ranges in.
import fs from "node:fs"
import path from "node:path"
import type { PathConditions, PathConditionsMap } from "resolve-pkg-maps"
import load from "../support/dependencies.cjs"
import { readSource } from "../parse/read.js"
import { foldersUp } from "./paths.js"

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
  readonly exports?: PathConditions
  readonly imports?: PathConditionsMap
  readonly workspaces?: Catalogs
  readonly dependencies?: Ranges
  readonly devDependencies?: Ranges
  readonly peerDependencies?: Ranges
}

/** `undefined` if the folder has none. */
export function readManifest(folder: string): Manifest | Error | undefined {
  const file = path.join(folder, "package.json")
  if (!fs.existsSync(file)) return undefined
  try {
    return { ...(JSON.parse(readSource(file).text.replace(/^\uFEFF/, "")) as Manifest) }
  } catch (error) {
    return error as Error
  }
}

/** For callers to whom a broken package.json is as good as none. */
export function soundManifest(folder: string): Manifest | undefined {
  const manifest = readManifest(folder)
  return manifest instanceof Error ? undefined : manifest
}

export function rangeIn(manifest: Manifest, dependency: string): string | undefined {
  const { dependencies, devDependencies, peerDependencies } = manifest
  const range = dependencies?.[dependency] ?? devDependencies?.[dependency] ?? peerDependencies?.[dependency]
  return typeof range === "string" ? range : undefined
}

function readYaml(file: string): Catalogs | undefined {
  if (!fs.existsSync(file)) return undefined
  return load.yaml().parseDocument(readSource(file).text, { schema: "failsafe" }).toJS() as Catalogs | undefined
}

/** What `catalog:` or `catalog:name` stands for under pnpm, Yarn or Bun. */
export function rangeInCatalog(start: string, name: string, dependency: string): string | undefined {
  return foldersUp(start)
    .flatMap((folder) => {
      const manifest = soundManifest(folder)
      const inYaml = ["pnpm-workspace.yaml", ".yarnrc.yml"].map((file) => readYaml(path.join(folder, file)))
      return [...inYaml, manifest?.workspaces, manifest]
    })
    .map((holder) => (holder?.catalogs?.[name] ?? (name === "default" ? holder?.catalog : undefined))?.[dependency])
    .find((range) => typeof range === "string")
}
