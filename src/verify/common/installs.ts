// An installed effect, and which packages work with it.
import semver from "semver"
import { soundManifest } from "../../discover/manifest.js"

export type Major = 3 | 4

export interface EffectInstall {
  readonly major: Major
  readonly version: string
  readonly folder: string
  /** By --v3 or --v4. */
  readonly isGiven?: boolean
}

export interface PackageUse {
  readonly specifier: string
  /** The importer's folder in the tree whose package.json counts, and in the work tree. */
  readonly declaredIn: string
  readonly installedIn: string
}

/** The versions of effect that an installed package asks for, if it uses effect. */
export function effectRangeOf(folder: string): string | undefined {
  const manifest = soundManifest(folder)
  return manifest?.peerDependencies?.effect ?? manifest?.dependencies?.effect
}

export const allows = (range: string | undefined, major: Major): boolean =>
  range === undefined ||
  !semver.validRange(range) ||
  semver.intersects(range, `${major}.x`, { includePrerelease: true })
