// Which packages can only move together: those that get their version of effect from one place.
import path from "node:path"
import {
  type Draft,
  groupBy,
  isHelperModule,
  isWithin,
  once,
  type Session,
  type SettingsFiles,
  specifiersIn,
  splitSpecifier,
  type Surroundings
} from "../../../src/kit/index.js"
import { isMoved } from "../releases/ranges.js"
import { type EffectDeclaration, effectDeclarationsIn, openSettings, type SettingsFile } from "./files.js"

/** A folder with manifests, or the top of the project. */
export interface Member {
  readonly folder: string
  readonly files: ReadonlyArray<SettingsFile>
  /** Manifests that do not parse, and why. */
  readonly broken: ReadonlyArray<readonly [file: string, cause: string]>
  /** As they were before the run. */
  readonly declarations: ReadonlyArray<EffectDeclaration>
  /** Its files that may use effect: those of the run, and all of them. */
  readonly drafts: ReadonlyArray<Draft>
  readonly sources: () => ReadonlyArray<Draft>
}

export interface Group {
  readonly members: ReadonlyArray<Member>
  /** The entries that move with them, those of catalogs included. */
  readonly declarations: ReadonlyArray<EffectDeclaration>
}

export const packagesNamedIn = (text: string): Array<string> =>
  specifiersIn(text).map((specifier) => splitSpecifier(specifier).name)

export const usesHelpers = ({ file, helpers }: Draft): boolean => helpers.size > 0 || isHelperModule(file)

export function membersOf({ drafts }: Session, surroundings: Surroundings, settings: SettingsFiles): Array<Member> {
  const { packages, bystandersOf } = surroundings
  const manifests = groupBy(packages.manifestFiles(), (file) => path.dirname(file))
  const inRun = groupBy(drafts, ({ file }) => packages.of(file).folder)
  return [...new Set([...manifests.keys(), ...inRun.keys()])].sort().map((folder) => {
    const broken: Array<readonly [string, string]> = []
    const files = (manifests.get(folder) ?? []).flatMap((file) => {
      try {
        return openSettings(settings, file)
      } catch (error) {
        broken.push([file, (error as Error).message])
        return []
      }
    })
    const own = inRun.get(folder) ?? []
    const sources = once(() => [...own, ...bystandersOf(folder)])
    return { folder, files, broken, declarations: files.flatMap(effectDeclarationsIn), drafts: own, sources }
  })
}

/** Nearest first. */
export const above = (member: Member, all: ReadonlyArray<Member>): Array<Member> =>
  all.filter((other) => other !== member && isWithin(other.folder, member.folder)).reverse()

export const declaresEffect = ({ declarations }: Member): boolean =>
  declarations.some(({ name, role }) => name === "effect" && role === "dependency")

export function groupsOf(members: ReadonlyArray<Member>): Array<Group> {
  const leaders = new Map<string, string>()
  const leaderOf = (key: string): string => (leaders.has(key) ? leaderOf(leaders.get(key) as string) : key)
  const join = (a: string, b: string): unknown => leaderOf(a) !== leaderOf(b) && leaders.set(leaderOf(a), leaderOf(b))
  const catalogKey = (folder: string, catalog: string | undefined): string => `${folder}\0${catalog}`

  for (const member of members) {
    const outer = above(member, members)
    const lender = declaresEffect(member) ? undefined : outer.find(declaresEffect)
    if (lender) join(member.folder, lender.folder)
    for (const { folder, declarations, broken } of outer) {
      const isForced = declarations.some(({ role, range }) => role === "override" && !isMoved(range))
      if (isForced || broken.some(([file]) => file.endsWith("ml"))) join(member.folder, folder)
    }
    for (const { role, catalog } of member.declarations) {
      if (role !== "dependency" || catalog === undefined) continue
      const holder = [member, ...outer].find(({ declarations }) =>
        declarations.some((each) => each.role === "catalog" && each.catalog === catalog)
      )
      if (holder) join(member.folder, catalogKey(holder.folder, catalog))
    }
  }
  const byLeader = groupBy(
    members.flatMap(({ declarations }) => declarations),
    ({ file, role, catalog }) => leaderOf(role === "catalog" ? catalogKey(file.folder, catalog) : file.folder)
  )
  const memberships = groupBy(members, ({ folder }) => leaderOf(folder))
  return [...new Set([...memberships.keys(), ...byLeader.keys()])].map((leader) => ({
    members: memberships.get(leader) ?? [],
    declarations: byLeader.get(leader) ?? []
  }))
}
