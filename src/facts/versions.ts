// Which version of effect exports a name.
import * as data from "./effect-exports.js"

export type Version = "v3" | "v4" | "both"

const versions = new Map<string, Version>()
for (const [version, modules, members] of [
  ["v3", data.modulesOnlyInV3, data.onlyInV3],
  ["v4", data.modulesOnlyInV4, data.onlyInV4],
  ["both", data.modulesInBoth, data.inBoth]
] as const) {
  for (const module of modules.split(" ")) versions.set(module, version)
  for (const [module, names] of Object.entries(members)) {
    for (const name of names.split(" ")) versions.set(`${module}.${name}`, version)
  }
}

/** `api` is a module or one of its members. A member with no entry of its own follows a module that one version lacks. */
export function versionOf(api: string, isType = false): Version | undefined {
  const dot = api.indexOf(".")
  if (dot < 0) return versions.get(api)
  const module = api.slice(0, dot)
  const own = versions.get(isType ? `${module}.:${api.slice(dot + 1)}` : api)
  return own ?? (versions.get(module) === "both" ? undefined : versions.get(module))
}

/** Whether either version has a value or type of this name. */
export const exportsName = (api: string): boolean => versions.has(api) || versions.has(api.replace(".", ".:"))
