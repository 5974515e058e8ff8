import semver from "semver"
import {
  type Draft,
  hostOf,
  isHelperModule,
  type Module,
  type NoteText,
  type Packages,
  plainRange,
  relativePath,
  type RuleMigration
} from "../../../src/kit/index.js"
import type { Evidence } from "./evidence.js"
import { States } from "./state.js"

const MOST_NAMED = 8

function listed(details: ReadonlyMap<string, number>): string {
  const names = [...details.keys()].sort()
  return (
    names.slice(0, MOST_NAMED).join(", ") + (names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "")
  )
}

/** One migration lists them for all. */
export const surveyNotes: Readonly<Record<string, NoteText>> = {
  "taken-for-v4": (details) =>
    `Left as they are, because they use names or forms of effect 4 although their package asks for effect 3: ${listed(details)}. Check any that you have not migrated yourself.`,
  outvoted: (details) =>
    `Valid in both versions, and taken for effect 4 like most of their package, although it has some v3 code too: ${listed(details)}. Name any that are still v3 in a run with \`--from 3\`.`,
  prerelease: (details) =>
    `Their package is written for a prerelease of effect 4 and was left alone. These files use names that the final release lacks: ${listed(details)}. Name any that are still v3 in a run with \`--from 3\`.`,
  "unknown-version": (details) =>
    `Not migrated, because they are valid in both versions and the manifest or catalog that says which cannot be read: ${listed(details)}. Mend it, or pass \`--from 3\`, and run again.`
}

const lowestMajor = (range: string | undefined): number | undefined =>
  range && /\d/.test(range) && semver.validRange(range) ? semver.minVersion(range)?.major : undefined

/** Deno's `npm:effect@4.2.1` states the version in the import itself. */
function statedMajor({ program }: Module): number | undefined {
  const specifiers = program.body.flatMap((node) => ("source" in node && node.source ? node.source.value : []))
  const stated = specifiers.find((specifier) => /^npm:\/?effect@/.test(specifier))
  return stated === undefined ? undefined : lowestMajor(plainRange(stated))
}

function withStated(evidence: Evidence, module: Module): Evidence {
  const major = statedMajor(module)
  if (major === undefined || evidence.v3 || evidence.v4) return evidence
  return { ...evidence, v3: major < 4, v4: major >= 4, isHearsay: false }
}

/** The note for a file that was left alone, unless it is plainly done. */
function doubtAbout(draft: Draft, { v3, v4 }: Evidence, states: States, packages: Packages): string | undefined {
  const { file, history } = draft
  if (isHelperModule(file) || history.done.some(({ ran }) => ran.length > 0)) return undefined
  if (states.isOnPrerelease(draft)) return v3 ? "prerelease" : undefined
  const declared = packages.declaredRange(file, "effect") ?? ""
  const isOld = lowestMajor(declared) !== undefined && !semver.intersects(declared, ">=4.0.0-0")
  if (v4) return isOld ? "taken-for-v4" : undefined
  if (states.isOutvoted(draft)) return "outvoted"
  return packages.hidesVersion(file, "effect") && !packages.installed(file, "effect") ? "unknown-version" : undefined
}

/** The survey of a migration to effect 4 that judges a file by `evidenceOf`, the ledger and its package. */
export const surveyBy =
  (
    migration: Pick<RuleMigration, "id" | "transforms">,
    evidenceOf: (module: Module) => Evidence
  ): NonNullable<RuleMigration["survey"]> =>
  (session, graph) => {
    if (session.settings.to < 4) return undefined
    const judged = (module: Module): Evidence => withStated(evidenceOf(module), module)
    const states = new States(session, graph, migration, judged)
    const packages = session.surroundings?.packages
    return {
      modeOf: (draft) => states.modeOf(draft),
      concerns: ({ file }) => evidenceOf(graph.load(file)).isRelevant,
      releaseOf({ file }) {
        const installed = packages?.installedVersion(file, "effect")
        return installed?.startsWith("3.") ? installed : packages?.declaredRange(file, "effect")
      },
      leftAlone(draft) {
        const id = packages && doubtAbout(draft, judged(graph.load(draft.file)), states, packages)
        if (!packages || !id) return
        session.noteRequests.push({ id, detail: relativePath(packages.root, hostOf(draft.file)) })
        draft.marks = [...draft.marks, { note: id, offset: 0 }]
      },
      migrated: (draft) => states.rememberBystanders(draft)
    }
  }
