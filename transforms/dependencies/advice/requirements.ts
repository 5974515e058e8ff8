// What effect 4 asks of Node, TypeScript and the module system, against the project's own settings.
import path from "node:path"
import semver from "semver"
import { isWithin, type Packages, type SettingsFiles } from "../../../src/kit/index.js"
import { declarationsIn, openSettings, type Remark, type SettingsFile } from "../project/files.js"
import type { Member } from "../project/groups.js"

const NODE = "22.19"
const TYPESCRIPT = "5.9"

function oldNode(file: SettingsFile): Array<Remark> {
  return [
    ["engines", "node"],
    ["volta", "node"]
  ].flatMap((keys) => {
    const range = file.document.at(keys)?.text ?? ""
    // `>=22` is met by any 22 that is still installed.
    if (!/\d/.test(range) || !semver.validRange(range)) return []
    const isMet = semver.valid(range)
      ? semver.gte(range, `${NODE}.0`)
      : !semver.intersects(range, "<22") && semver.intersects(range, `>=${NODE}`)
    const message = `effect 4 asks for Node ${NODE} or later, and \`${keys.join(".")}\` is "${range}".`
    const fix = `Raise it, and the Node of your CI and servers, to ${NODE}.`
    return isMet ? [] : { file, path: keys, api: "node", severity: "review" as const, message, fix }
  })
}

function oldTypeScript(file: SettingsFile, packages: Packages): Array<Remark> {
  const entry = declarationsIn(file).find(({ name, role }) => name === "typescript" && role === "dependency")
  if (!entry) return []
  const versions = [packages.declaredRange, packages.installedVersion].map((ask) =>
    ask.call(packages, file.draft.file, "typescript")
  )
  const old = versions.find(
    (each) => each && semver.validRange(each) && !semver.intersects(each, `>=${TYPESCRIPT}.0-0`)
  )
  const message = `effect 4 asks for TypeScript ${TYPESCRIPT} or later, and \`typescript\` is at ${old}.`
  return old ? [{ file, path: entry.path, api: "typescript", severity: "manual", message, fix: "Upgrade it." }] : []
}

interface ModuleOptions {
  readonly module?: string | undefined
  readonly moduleResolution?: string | undefined
}

function conflictOf(
  options: ModuleOptions,
  isEsm: boolean
): (Omit<Remark, "file" | "path" | "api"> & { readonly option: string }) | undefined {
  const { module = "", moduleResolution = "" } = options
  const lead = "effect 4 is ES modules only"
  if (/^node(10)?$/i.test(moduleResolution)) {
    return {
      option: "moduleResolution",
      severity: "manual",
      message: `${lead}, and has its types behind \`exports\`, which \`moduleResolution\` "${moduleResolution}" does not read.`,
      fix: 'Set `module` and `moduleResolution` to "nodenext", or use "bundler".'
    }
  }
  if (isEsm || !/^(commonjs|node1[68])$/i.test(module)) return undefined
  return {
    option: "module",
    severity: /^node/i.test(module) ? "manual" : "review",
    message: `${lead}, and \`module\` "${module}" makes this package CommonJS.`,
    fix: `Make it ES modules, or set \`module\` to "nodenext" and run it on Node ${NODE}, which can \`require\` them.`
  }
}

function commonJs({ drafts }: Member, packages: Packages, settings: SettingsFiles): Array<Remark> {
  const users = new Map(
    drafts.filter(({ isRelevant }) => isRelevant).map(({ file }) => [packages.tsconfigOf(file), file])
  )
  return [...users].flatMap(([tsconfig, user]) => {
    const conflict =
      tsconfig && conflictOf(tsconfig.config.compilerOptions ?? {}, packages.of(user).manifest.type === "module")
    const at = tsconfig && path.resolve(tsconfig.path)
    if (!conflict || at === undefined || !isWithin(packages.root, at) || packages.faults.has(at)) return []
    try {
      return {
        ...conflict,
        file: openSettings(settings, at),
        path: ["compilerOptions", conflict.option],
        api: "ES modules"
      }
    } catch {
      // The compiler will name a tsconfig that does not parse.
      return []
    }
  })
}

/** `outer` are the packages above, whose settings hold for this one too. */
export const unmetRequirements = (
  member: Member,
  outer: ReadonlyArray<Member>,
  packages: Packages,
  settings: SettingsFiles
): Array<Remark> => [
  ...[member, ...outer].flatMap(({ files }) =>
    files.flatMap((file) => [...oldNode(file), ...oldTypeScript(file, packages)])
  ),
  ...commonJs(member, packages, settings)
]
