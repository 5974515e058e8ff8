import fs from "node:fs"
import path from "node:path"
import type { PathConditions, PathConditionsMap } from "resolve-pkg-maps"
import { foldersUp } from "../discover/paths.js"

type Ranges = Readonly<Record<string, string>>

export interface Manifest {
  readonly name?: string
  readonly version?: string
  readonly main?: string
  readonly module?: string
  readonly exports?: PathConditions
  readonly imports?: PathConditionsMap
  readonly dependencies?: Ranges
  readonly peerDependencies?: Ranges
  readonly devDependencies?: Ranges
}

/** The package.json in `folder`, if it has a readable one. */
export function readManifest(folder: string): Manifest | undefined {
  try {
    return (
      (JSON.parse(
        fs.readFileSync(path.join(folder, "package.json"), "utf8").replace(/^\uFEFF/, "")
      ) as Manifest | null) ?? undefined
    )
  } catch {
    return undefined
  }
}

/** The versions of effect that the nearest package.json to mention it asks for. */
export function declaredEffectRange(folder: string): string | undefined {
  return foldersUp(folder)
    .map(readManifest)
    .map((found) => found?.dependencies?.effect ?? found?.devDependencies?.effect ?? found?.peerDependencies?.effect)
    .find((range) => range !== undefined)
}
