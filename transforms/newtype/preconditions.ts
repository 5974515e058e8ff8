// Uses are found by type-checking, so the libraries that the code is written for must be the ones installed.
import fs from "node:fs"
import path from "node:path"
import semver from "semver"
import { foldersUp, relativePath } from "../../src/discover/paths.js"
import { hostOf } from "../../src/parse/kinds.js"
import type { Graph } from "../../src/resolve/graph.js"
import type { Draft } from "../../src/run/draft.js"
import { snapshot } from "../../src/run/pass.js"
import type { Session, Surroundings } from "../../src/run/session.js"
import { Refusal } from "../../src/support/refusal.js"
import { evidenceOf } from "../effect/versions/evidence.js"
import { NEEDS_PROJECT } from "./brand-to-newtype.js"
import { PLUG_AND_PLAY } from "./notes.js"

const LEGACY_IMPORT = /(from|require\()\s*["']@effect\/schema/
/** The libraries that brands are declared with, and what a file that does so has in it. */
const BRAND_LIBRARIES = {
  zod: /\.brand\b/,
  valibot: /\bbrand\b/,
  "ts-brand": /\bBrand\b/,
  "type-fest": /\b(Tagged|Opaque)\b/
}

export const installedMajor = ({ packages }: Surroundings, file: string, dependency: string): number | undefined =>
  semver.coerce(packages.installedVersion(file, dependency))?.major

export const usesPlugAndPlay = ({ packages }: Surroundings): boolean =>
  [...foldersUp(packages.root)].some((folder) =>
    [".pnp.cjs", ".pnp.js"].some((name) => fs.existsSync(path.join(folder, name)))
  )

function obstacleIn(draft: Draft, surroundings: Surroundings, graph: Graph, install: string): string | undefined {
  const { file, text } = draft
  const missing = (name: string, advice: string): string =>
    usesPlugAndPlay(surroundings) ? `uses ${name}. ${PLUG_AND_PLAY}` : advice
  for (const [name, sign] of Object.entries(BRAND_LIBRARIES)) {
    const declaresBrands = new RegExp(`from\\s*["']${name}["'/]`).test(text) && sign.test(text)
    if (declaresBrands && installedMajor(surroundings, file, name) === undefined)
      return missing(name, `uses ${name}, which is not installed. Install the project's dependencies, then run again.`)
  }
  const module = /\b(Schema|Brand)\b/.test(text) ? graph.consult(file) : undefined
  const evidence = module && evidenceOf(module)
  const isLegacy = module !== undefined && LEGACY_IMPORT.test(text)
  if (!isLegacy && !evidence?.isRelevant) return undefined

  const installed = installedMajor(surroundings, file, "effect")
  const declared = semver.coerce(surroundings.packages.declaredRange(file, "effect"))?.major
  const isMigrated = draft.hasBeenThrough("v4") || draft.ran.has("v4")
  const looksOld = evidence?.v3 || (!evidence?.v4 && (installed ?? declared ?? 4) < 4)
  if (isLegacy || (looksOld && !isMigrated))
    return "is Effect Schema code for v3, which has no newtypes. Migrate first: run `schema-codemod` without --only, install effect 4, then run this again."
  if (installed !== undefined && installed >= 4) return undefined
  const found = installed === undefined ? "effect is not installed" : `effect ${installed} is still installed`
  return missing("effect", `is written for effect 4, but ${found}. Install effect 4 (\`${install}\`), then run again.`)
}

export function requireProject(session: Session): Surroundings {
  const { surroundings, drafts } = session
  if (!surroundings) throw new Refusal(NEEDS_PROJECT)
  const graph = snapshot(session)
  for (const draft of drafts) {
    const obstacle = obstacleIn(draft, surroundings, graph, session.packageManager.add("effect@4"))
    if (obstacle) throw new Refusal(`${relativePath(surroundings.packages.root, hostOf(draft.file))} ${obstacle}`)
  }
  return surroundings
}
