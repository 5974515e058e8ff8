// Whether a file's use of the companion packages says that it is written for v3 or for v4.
import { type Dialect, importsOf, type Module, perModule } from "../../../src/kit/index.js"
import { isDropped, newExports, oldExports, packageOf } from "../../effect/versions/companions.js"
import { type Evidence, usesThrough } from "../../effect/versions/evidence.js"
import type { Version } from "../../effect/versions/versions.js"
import { homeOf, isLacking } from "./homes.js"

export const isCompanion = (api: string): boolean => packageOf(api) !== undefined && !api.startsWith("@effect/schema/")

const isOld = (api: string, isType: boolean): boolean =>
  isCompanion(api) && (homeOf(api) !== api || isLacking(api, isType))

export const dialect: Dialect = {
  isGone: (api, isType) => isCompanion(api) && isLacking(api, isType),
  isOldForm: (api, _, isType) => isOld(api, isType)
}

function versionOf(api: string): Version | undefined {
  if (isOld(api, !oldExports.has(api, false))) return "v3"
  if (oldExports.knows(api)) return "both"
  return /^effect\/|^@effect\/atom-/.test(api) || (newExports.knows(api) && isCompanion(api)) ? "v4" : undefined
}

/** Re-exports and dynamic imports bind no name, so the text is asked too. */
const namesDroppedPackage = ({ text }: Module): boolean =>
  Array.from(text.matchAll(/\b(?:from|import|require|module|mock)[\s(]*["'`](@effect[^"'`]*)/g)).some(
    ([, specifier = ""]) => isDropped(specifier)
  )

export const evidenceOf = perModule((module): Evidence => {
  const imports = importsOf(module).filter(({ target }) => target?.kind === "external" || target?.kind === "module")
  const uses = usesThrough(imports)
  const own = [...uses, ...imports].map(({ api = "" }) => (api.includes("/") ? versionOf(api) : undefined))
  if (namesDroppedPackage(module)) own.push("v3")
  const isHearsay = !own.includes("v3") && !own.includes("v4")
  const witnesses = isHearsay ? uses.map(({ version }) => version) : own
  return { v3: witnesses.includes("v3"), v4: witnesses.includes("v4"), isRelevant: own.some(Boolean), isHearsay }
})
