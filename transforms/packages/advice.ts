// What to tell a person of a name that has no rule, and no place in v4.
import { type Advice, inTicks, memo } from "../../src/kit/index.js"
import { isStranded, newExports, oldExports, packageOf, successors } from "../effect/versions/companions.js"
import { parts } from "./parts.js"
import { isCompanion } from "./versions/evidence.js"
import { homeOf, isLacking, moduleOfApi } from "./versions/homes.js"

const unchanged = memo(() => new Set(parts.unchanged))

const marker: Advice = {
  message: "v4 does not export this marker.",
  fix: "Test values with the module's own guard, and build them with its constructors."
}

function whereItWent(api: string, isType: boolean): Advice {
  if (api.endsWith("TypeId")) return marker
  const module = moduleOfApi(api)
  const name = api.slice(module.length).replace(/^\./, "")
  const home = homeOf(module)
  const successor = successors[packageOf(api) ?? ""]
  const elsewhere = newExports.modulesWith(name, isType)
  const hint =
    elsewhere.length > 0 && elsewhere.length < 3
      ? `See whether ${elsewhere.map((each) => inTicks(`${each}.${name}`)).join(" or ")} serves. Otherwise rewrite`
      : "Rewrite"
  if (home !== undefined && newExports.hasModule(home))
    return {
      message: `In v4 this module is ${inTicks(home.replace(/\/$/, ""))}, which has no ${inTicks(name)}.`,
      fix: `${hint} it with what that module offers.`
    }
  return {
    message: successor
      ? `${packageOf(api)} became ${successor}, and ${module.endsWith("/") ? "no module holds all of it" : "this part of it is in none of them"}.`
      : `The release of ${packageOf(api)} for effect 4 lacks this module.`,
    fix: module.endsWith("/") ? "Import each module from its new place." : `${hint} it without the module.`
  }
}

/** What to do about a name that has no rule. `undefined` if it may stay as it is. */
export function adviceFor(api: string, isType: boolean): Advice | undefined {
  if (!isCompanion(api)) return undefined
  const module = moduleOfApi(api)
  const listed = isType ? `${module}${api.slice(module.length).replace(/^\.?/, "$&:")}` : api
  const ofModule = parts.goneModules[module]
  if (ofModule && oldExports.has(api, isType) && !unchanged(0).has(listed)) return ofModule
  return isLacking(api, isType) ? (ofModule ?? whereItWent(api, isType)) : undefined
}

const stranded = (api: string): Advice => ({
  message: `${packageOf(api)} has no stable release for effect 4, so the code that uses it was left as it is.`,
  fix: "Install a prerelease for effect 4 if there is one and adapt the code to it, or replace the package."
})

/** For an import or re-export that stays as it is. */
export function adviceForImport(api: string): Advice | undefined {
  if (isStranded(api)) return stranded(api)
  const home = isCompanion(api) ? homeOf(api) : api
  const isThere = home !== undefined && (!oldExports.knows(api) || newExports.knows(home) || home.endsWith("/"))
  return isThere ? undefined : (parts.goneModules[moduleOfApi(api)] ?? whereItWent(api, !oldExports.has(api, false)))
}
