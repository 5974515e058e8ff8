// Finds a major version of effect: where the user points, in the project, or in a cache that is filled once.
import { execFile } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { promisify } from "node:util"
import semver from "semver"
import { rangeIn, soundManifest } from "../discover/manifest.js"
import { foldersUp } from "../discover/paths.js"
import { Refusal } from "../support/refusal.js"
import { describeError } from "./errors.js"
import { installedPackage } from "./paths.js"

export type Major = 3 | 4

export interface EffectInstall {
  readonly major: Major
  readonly version: string
  readonly folder: string
}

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
  const declared = semver.validRange(declaredEffectRange(request.declaredIn ?? folders[0] ?? process.cwd()) ?? "*")
  const tested = testedVersions[major]
  const needsOther = declared !== null && semver.subset(declared, `${major}.x`) && !semver.satisfies(tested, declared)
  return cachedEffect(major, needsOther ? declared : tested, log)
}

/** The versions of effect that the nearest package.json to mention it asks for. */
const declaredEffectRange = (folder: string): string | undefined =>
  foldersUp(folder)
    .map((each) => rangeIn(soundManifest(each) ?? {}, "effect"))
    .find((range) => range !== undefined)

function effectAt(folder: string | undefined, major: Major): EffectInstall | undefined {
  if (folder === undefined) return undefined
  const { name, version } = soundManifest(folder) ?? {}
  if (name !== "effect" || version === undefined || semver.parse(version)?.major !== major) return undefined
  return { major, version, folder: fs.realpathSync(folder) }
}

function givenEffect(given: string, major: Major): EffectInstall {
  const folders = [given, path.join(given, "node_modules/effect"), path.join(given, "effect")]
  const found = folders.map((folder) => effectAt(folder, major)).find(Boolean)
  if (found) return found
  const other = folders.map(soundManifest).find((manifest) => manifest?.name === "effect")
  const holds = other ? `effect ${other.version}` : "neither the effect package nor node_modules/effect"
  throw new Refusal(`--v${major} needs effect ${major}, but ${given} holds ${holds}.`)
}

function cacheFolder(): string {
  const { SCHEMA_CODEMOD_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  const shared = XDG_CACHE_HOME || LOCALAPPDATA || path.join(os.homedir(), ".cache")
  return path.resolve(SCHEMA_CODEMOD_CACHE || path.join(shared, "schema-codemod"))
}

async function cachedEffect(major: Major, range: string, log: (line: string) => void): Promise<EffectInstall> {
  const folder = path.join(cacheFolder(), `effect-${encodeURIComponent(range)}`)
  const cached = (): EffectInstall | undefined => effectAt(path.join(folder, "node_modules/effect"), major)
  let failure: unknown = "npm installed something else"
  if (!cached()) {
    log(`The project has no effect ${major}: installing effect@${range} into ${folder}, once.`)
    await install(range, folder, cached).catch((error: { stderr?: string }) => (failure = error.stderr || error))
  }
  const found = cached()
  if (found) return found
  throw new Refusal(`Could not install effect@${range}; pass --v${major} <dir> instead. ${describeError(failure)}`)
}

/** Installs beside `folder` and renames, so that an interrupted or concurrent run leaves no half-filled cache. */
async function install(range: string, folder: string, cached: () => unknown): Promise<void> {
  fs.mkdirSync(path.dirname(folder), { recursive: true })
  const staging = fs.mkdtempSync(`${folder}.partial-`)
  try {
    fs.writeFileSync(path.join(staging, "package.json"), JSON.stringify({ dependencies: { effect: range } }))
    // On Windows npm is a batch file, which only a shell can start.
    const options = { cwd: staging, shell: process.platform === "win32" }
    await promisify(execFile)("npm", ["install", "--prefix=.", "--ignore-scripts", "--no-audit", "--no-fund"], options)
    if (cached()) return
    fs.rmSync(folder, { recursive: true, force: true })
    fs.renameSync(staging, folder)
  } finally {
    fs.rmSync(staging, { recursive: true, force: true })
  }
}
