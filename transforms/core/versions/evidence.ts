// Whether a file's use of the rest of Effect says that it is written for v3 or for v4.
import { type Dialect, importsOf, perModule } from "../../../src/kit/index.js"
import { type Evidence, OUR_MODULES, usesThrough } from "../../effect/versions/evidence.js"
import { versionOf } from "../../effect/versions/versions.js"
import { formsIn, versionOfForm } from "./forms.js"

export const isCore = (api: string): boolean => api !== "" && !api.includes("/") && !OUR_MODULES.test(api)

/** The Schema migration writes these into files whose other code is still v3, or takes them out. */
const OF_SCHEMA_MIGRATION =
  /^(Effect\.(either|result|fromResult|fromOption|catch)|Config\.schema|Struct\.\w+|Tuple\.map|JsonSchema(\.\w+)?)$/

export const dialect: Dialect = {
  isGone: (api, isType) => isCore(api) && versionOf(api, isType) === "v3",
  isOldForm: (api, node) => versionOfForm(api, node) === "v3"
}

export const evidenceOf = perModule((module): Evidence => {
  const imports = importsOf(module).filter(({ target }) => target?.kind === "external" || target?.kind === "module")
  const uses = [...usesThrough(imports), ...formsIn(module)]
  const own = uses.filter(({ api }) => isCore(api))
  const v4 = own.some(({ api, version }) => version === "v4" && !OF_SCHEMA_MIGRATION.test(api))
  return {
    v3: (v4 ? own : uses).some(({ version }) => version === "v3"),
    v4,
    isRelevant: own.length > 0
  }
})
