// Finds a major version of effect: where the user points, in the project, or in a cache that is filled once.
import fs from "node:fs"
import path from "node:path"
import semver from "semver"
import { rangeIn, rangeInCatalog, soundManifest } from "../discover/manifest.js"
import { foldersUp } from "../discover/paths.js"
import { Refusal } from "../support/refusal.js"
import { inCache, install } from "./cache.js"
import { describeError } from "./common/errors.js"
import type { EffectInstall, Major } from "./common/installs.js"
import { installedPackage } from "./common/paths.js"

export interface EffectRequest {
  readonly major: Major
  /** The value of --v3 or --v4, made absolute. */
  readonly given: string | undefined
  /** Where the project may have it installed. */
  readonly folders: ReadonlyArray<string>
  /** The folder whose package.json says which version to install. Default: the first of `folders`. */
  readonly declaredIn?: string
  readonly log: (line: string) => void
}

const testedVersions: Record<Major, string> = { 3: "3.22.6", 4: "4.2.1" }

export async function locateEffect(request: EffectRequest): Promise<EffectInstall> {
  const { major, given, folders, log } = request
  if (given !== undefined) return givenEffect(given, major)
  for (const folder of new Set(folders)) {
    const installed = effectAt(installedPackage("effect", folder), major)
    if (installed) return installed
  }
  const declared = declaredRange("effect", request.declaredIn ?? folders[0] ?? process.cwd())
  const tested = testedVersions[major]
  const needsOther =
    declared !== undefined && semver.subset(declared, `${major}.x`) && !semver.satisfies(tested, declared)
  return cachedEffect(major, needsOther ? declared : tested, log)
}

/** The released versions that the nearest package.json to mention the package asks for. */
export function declaredRange(name: string, folder: string): string | undefined {
  const written = foldersUp(folder)
    .map((each) => rangeIn(soundManifest(each) ?? {}, name))
    .find((range) => range !== undefined)
  const catalog = /^catalog:(.*)/.exec(written ?? "")
  const range = catalog ? rangeInCatalog(folder, catalog[1] || "default", name, () => {}) : written
  return range !== undefined && semver.validRange(range) ? range : undefined
}

function effectAt(folder: string | undefined, major: Major): EffectInstall | undefined {
  if (folder === undefined) return undefined
  const { name, version } = soundManifest(folder) ?? {}
  if (name !== "effect" || version === undefined || semver.parse(version)?.major !== major) return undefined
  return { major, version, folder: fs.realpathSync(folder) }
}

function givenEffect(given: string, major: Major): EffectInstall {
  const folders = [given, path.join(given, "node_modules/effect"), path.join(given, "effect")]
  const found = folders.map((folder) => effectAt(folder, major)).find(Boolean)
  if (found) return { ...found, isGiven: true }
  const other = folders.map(soundManifest).find((manifest) => manifest?.name === "effect")
  const holds = other ? `effect ${other.version}` : "neither the effect package nor node_modules/effect"
  throw new Refusal(`--v${major} needs effect ${major}, but ${given} holds ${holds}.`)
}

async function cachedEffect(major: Major, range: string, log: (line: string) => void): Promise<EffectInstall> {
  const folder = inCache(`effect-${encodeURIComponent(range)}`)
  const cached = (): EffectInstall | undefined => effectAt(path.join(folder, "node_modules/effect"), major)
  let failure: unknown = "npm installed something else"
  if (!cached()) {
    log(`The project has no effect ${major}: installing effect@${range} into ${folder}, once.`)
    failure = (await install(folder, { effect: range }, cached)) ?? failure
  }
  const found = cached()
  if (found) return found
  throw new Refusal(`Could not install effect@${range}; pass --v${major} <dir> instead. ${describeError(failure)}`)
}
