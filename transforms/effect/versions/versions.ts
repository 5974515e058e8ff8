// Which version of effect exports a name.
import { memo } from "../../../src/kit/index.js"
import * as data from "./exports.js"

export type Version = "v3" | "v4" | "both"

const words = (names: string): Array<string> => names.split(" ")

const modules = new Map<string, Version>([
  ...words(data.modulesOnlyInV3).map((name) => [name, "v3"] as const),
  ...words(data.modulesOnlyInV4).map((name) => [name, "v4"] as const),
  ...words(data.modulesInBoth).map((name) => [name, "both"] as const)
])

const namesIn = memo((names: string) => new Set(words(names)))

const TABLES = [
  ["v3", data.onlyInV3],
  ["v4", data.onlyInV4],
  ["both", data.inBoth]
] as const

/** `member` is led by a colon if it is a type. */
function listedVersion(module: string, member: string): Version | undefined {
  if (!modules.has(module)) return undefined
  return TABLES.find(([, table]) => namesIn(table[module] ?? "").has(member))?.[0]
}

function split(api: string): [module: string, member: string | undefined] {
  const dot = api.indexOf(".")
  return dot < 0 ? [api, undefined] : [api.slice(0, dot), api.slice(dot + 1)]
}

const versionsOf = memo((api: string) => {
  const [module, member] = split(api)
  const ofModule = modules.get(module)
  if (member === undefined) return { value: ofModule, type: ofModule, isListed: ofModule !== undefined }
  const [value, type] = [listedVersion(module, member), listedVersion(module, `:${member}`)]
  const inherited = ofModule === "both" ? undefined : ofModule
  return { value: value ?? inherited, type: type ?? inherited, isListed: (value ?? type) !== undefined }
})

/** `api` is a module or one of its members. A member with no entry of its own follows a module that one version lacks. */
export const versionOf = (api: string, isType = false): Version | undefined =>
  versionsOf(api)[isType ? "type" : "value"]

/** Whether either version has a value or type of this name. */
export const exportsName = (api: string): boolean => versionsOf(api).isListed
