// The companion packages: what became of each, and which version exports a name.
import { memo } from "../../../src/kit/index.js"
import { inV3, inV4 } from "./companion-exports.js"

/** The packages that end with effect 3, and where their modules are now. */
export const successors: Readonly<Record<string, string>> = {
  "@effect/platform":
    "`effect`, `effect/http`, `effect/http-api`, `effect/process`, `effect/persistence`, `effect/socket` and `effect/workers`",
  "@effect/rpc": "`effect/rpc`",
  "@effect/sql": "`effect/sql` and `effect/schema`",
  "@effect/cli": "`effect/cli`",
  "@effect/ai": "`effect/ai`",
  "@effect/cluster": "`effect/cluster`",
  "@effect/workflow": "`effect/workflow`",
  "@effect/experimental":
    "`effect/reactivity`, `effect/persistence`, `effect/eventlog`, `effect/devtools`, `effect/encoding` and `effect/schema`",
  "@effect-atom/atom": "`effect/reactivity`",
  "@effect-atom/atom-react": "`@effect/atom-react` and `effect/reactivity`",
  "@effect-atom/atom-vue": "`@effect/atom-vue` and `effect/reactivity`"
}

/** Of `@scope/name/Module.member`, or of a specifier. */
export const packageOf = (api: string): string | undefined => /^@effect(?:-atom)?\/[\w-]+/.exec(api)?.[0]

export const isDropped = (api: string): boolean => Object.hasOwn(successors, packageOf(api) ?? "")

/** Its package has no stable release for effect 4, and nothing took its place. */
export const isStranded = (api: string): boolean =>
  /^@effect(-atom\/atom-livestore|\/(ai-(?!openrouter)[\w-]+|typeclass|printer(-ansi)?|sql-(drizzle|kysely|mssql|clickhouse|sqlite-react-native)))(\/|$)/.test(
    api
  )

/** Other packages of the scope, such as its build tools, have nothing to migrate. */
export function isKnownCompanion(specifier: string): boolean {
  const name = packageOf(specifier)
  if (name === undefined) return false
  return isDropped(name) || isStranded(name) || Object.keys(inV3).some((module) => module.startsWith(`${name}/`))
}

/** `Module.member` of a module, and `package/member` of a package's root. */
export const memberApi = (module: string, name: string): string => module + (module.endsWith("/") ? "" : ".") + name

export interface Exports {
  readonly hasModule: (api: string) => boolean
  readonly has: (api: string, isType: boolean) => boolean
  /** The module, the member of one, or the namespace. */
  readonly knows: (api: string) => boolean
  /** Every module that has a member of this name. */
  readonly modulesWith: (name: string, isType: boolean) => Array<string>
}

function exportsIn(table: Readonly<Record<string, string>>): Exports {
  const apis = memo((isType: boolean) => {
    const namesOf = (names: string): Array<string> => names.split(" ").filter((name) => name.startsWith(":") === isType)
    return new Set(
      Object.entries(table).flatMap(([module, names]) =>
        namesOf(names).map((name) => memberApi(module, name.replace(":", "")))
      )
    )
  })
  const namespaces = memo(() => new Set([...apis(true)].map((api) => api.replace(/\.\w+$/, ""))))
  const hasModule = (api: string): boolean => Object.hasOwn(table, api)
  // Most files name no companion, and should not pay for the index.
  const mayHave = (api: string): boolean => api.includes("/") || hasModule(api.replace(/\..*/, ""))
  const has = (api: string, isType: boolean): boolean => mayHave(api) && apis(isType).has(api)
  return {
    hasModule,
    has,
    knows: (api) => mayHave(api) && (hasModule(api) || has(api, false) || has(api, true) || namespaces(0).has(api)),
    modulesWith: (name, isType) => Object.keys(table).filter((module) => has(memberApi(module, name), isType))
  }
}

export const oldExports: Exports = exportsIn(inV3)
export const newExports: Exports = exportsIn(inV4)
