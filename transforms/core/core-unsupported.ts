import { type Advice, defineTransform, type Inspection } from "../../src/kit/index.js"
import { versionOf } from "../effect/versions/versions.js"
import { isCore } from "./versions/evidence.js"
import { parts } from "./parts.js"

const MARKER = /TypeId$|Unify(Ignore)?$|Variance(Struct)?$/

const marker: Advice = {
  message: "v4 does not export this marker.",
  fix: "Test values with the module's own guard, and extend the module's own interface."
}
const noRule: Advice = {
  message: "v4 lacks this name, and schema-codemod has no rule for it.",
  fix: "Migrate it by hand, with effect 4's own documentation."
}

/** What to do about a name that v4 lacks and that has no rule of its own. */
export const adviceFor = (api: string): Advice | undefined =>
  parts.goneModules[api.replace(/\..*/, "")] ?? (MARKER.test(api) ? marker : undefined)

const moved = new Set(parts.transforms.flatMap(({ modules = {} }) => Object.keys(modules)))

function fallback(api: string, isType: boolean): Inspection | undefined {
  // A value's own members, as in `Logger.json.pipe`, are answered for with the value.
  const isMember = !isType && api.split(".").length > 2
  if (!isCore(api) || isMember || moved.has(api.replace(/\..*/, "")) || versionOf(api, isType) !== "v3")
    return undefined
  return (use) => use.manual(adviceFor(api) ?? noRule)
}

export default defineTransform({
  id: "core-unsupported",
  kind: "manual",
  summary: "Reports the modules and markers that v4 lacks",
  fallback
})
