// Which version a file is written for: by the ledger, then by its own evidence, then by its package.
import semver from "semver"
import {
  type Draft,
  type Graph,
  hashOf,
  isHelperModule,
  knownOld,
  memo,
  mixedMark,
  type Mode,
  type Module,
  type RuleMigration,
  type Session
} from "../../../src/kit/index.js"
import { type Evidence, evidenceOf as evidenceOfAll } from "./evidence.js"

const lowestMajorIn = memo((declared: string): number | undefined => {
  const range = declared.replace(/^npm:effect@/, "")
  return /\d/.test(range) && semver.validRange(range) ? semver.minVersion(range)?.major : undefined
})

export class States {
  /** The ledger ids of this migration. */
  private readonly ids: ReadonlyArray<string>
  private readonly remembered = new Set<string>()
  private readonly packageVerdicts = new Map<string, boolean>()

  constructor(
    private readonly session: Session,
    private readonly graph: Graph,
    private readonly migration: Pick<RuleMigration, "id" | "transforms">,
    private readonly evidenceOf: (module: Module) => Evidence
  ) {
    this.ids = [migration.id, ...migration.transforms.map(({ id }) => id)]
  }

  /** The mode for transforms that have not run on the file yet. */
  modeOf(draft: Draft): Mode {
    const { v3, v4, isRelevant } = this.evidence(draft)
    if (isHelperModule(draft.file)) return "off"
    // Nothing was ever rewritten in it, so v3 code that arrived since can be taken at its word.
    const { done } = draft.history
    if (
      v3 &&
      !v4 &&
      done.length > 0 &&
      done.every(({ before, after }) => before === after) &&
      done.at(-1)?.after !== hashOf(draft.original)
    ) {
      draft.history = { ...draft.history, done: [] }
    }
    if (draft.hasBeenThrough(...this.ids)) return draft.hasBeenThrough(mixedMark(this.migration.id)) ? "guess" : "run"
    if (this.isOnPrerelease(draft)) return "off"
    if (v3 || v4) return v3 ? (v4 ? "guess" : "run") : "off"
    if (this.isKnownOld(draft)) return "run"
    if (this.isPackageOld(draft) && !this.isOutvoted(draft))
      return isRelevant && this.session.surroundings?.hasLostFiles ? "guess" : "run"
    return !isRelevant && this.isUnderway(this.siblingsOf(draft)) ? "guess" : "off"
  }

  /** A beta had many of v3's names, so there they are no evidence. */
  isOnPrerelease(draft: Draft): boolean {
    const { surroundings, settings } = this.session
    const declared = surroundings?.packages.declaredRange(draft.file, "effect") ?? ""
    if (settings.from !== undefined || !/^\W*4\.0\.0-\w/.test(declared) || this.isKnownOld(draft)) return false
    return this.votesOf(this.siblingsOf(draft)).v4 > 0
  }

  /** The package asks for effect 4, and far more of its files agree than not. */
  isOutvoted(draft: Draft): boolean {
    if ((this.declaredMajor(draft) ?? 0) < 4 || !this.isPackageOld(draft)) return false
    const { v3, v4 } = this.votesOf(this.siblingsOf(draft))
    return v4 > 2 * v3
  }

  /** The same for every migration: a file that one of them records is old to the others from then on. */
  private voteOf(file: string): Pick<Evidence, "v3" | "v4"> {
    this.graph.trim()
    const module = this.graph.consult(file)
    return module ? evidenceOfAll(module) : { v3: false, v4: false }
  }

  /** A file that a run has rewritten was old. */
  private readonly votesOf = memo((siblings: ReadonlyArray<Draft>) => {
    const votes = siblings.map((each) =>
      each.history.done.some(({ before, after }) => before !== after) ? { v3: true, v4: false } : this.voteOf(each.file)
    )
    return { v3: votes.filter(({ v3 }) => v3).length, v4: votes.filter(({ v4 }) => v4).length }
  })

  private readonly isUnderway = memo((siblings: ReadonlyArray<Draft>) =>
    siblings.some((sibling) => sibling.hasBeenThrough(...this.ids))
  )

  private readonly evidenceIn = memo((file: string): Evidence => {
    this.graph.trim()
    const module = this.graph.consult(file)
    return module ? this.evidenceOf(module) : { v3: false, v4: false, isRelevant: false }
  })

  private evidence(draft: Draft): Evidence {
    const evidence = this.evidenceIn(draft.file)
    // What another of our migrations wrote says nothing of this one.
    const isOurs = draft.history.done.some(
      ({ before, after, ran }) => before !== after && (evidence.isHearsay || ran.includes("packages"))
    )
    return isOurs ? { ...evidence, v4: false } : evidence
  }

  private isKnownOld(draft: Draft): boolean {
    const { done, undone } = draft.history
    const isOld = (ids: Iterable<string>): boolean =>
      [...ids].every((id) => id !== "newtype" && id !== "brand-to-newtype")
    return draft.ran.size > 0 || [...done, ...undone].some(({ ran }) => isOld(ran))
  }

  private readonly siblings = new Map<string, ReadonlyArray<Draft>>()

  private siblingsOf({ file }: Draft): ReadonlyArray<Draft> {
    const { surroundings, drafts } = this.session
    if (!surroundings) return drafts
    const { folder } = surroundings.packages.of(file)
    const found = this.siblings.get(folder) ?? [
      ...drafts.filter((each) => surroundings.packages.of(each.file).folder === folder),
      ...surroundings.bystandersOf(folder)
    ]
    this.siblings.set(folder, found)
    return found
  }

  private declaredMajor({ file }: Draft): number | undefined {
    const { surroundings, settings } = this.session
    return (
      semver.coerce(settings.from)?.major ??
      lowestMajorIn(surroundings?.packages.declaredRange(file, "effect") ?? "") ??
      semver.coerce(surroundings?.packages.installedVersion(file, "effect"))?.major
    )
  }

  private isPackageOld(draft: Draft): boolean {
    const major = this.declaredMajor(draft)
    if (major !== undefined && major < 4) return true
    const folder = this.session.surroundings?.packages.of(draft.file).folder ?? ""
    const verdict = this.packageVerdicts.get(folder) ?? this.pollSiblings(draft, major)
    this.packageVerdicts.set(folder, verdict)
    return verdict
  }

  private pollSiblings(draft: Draft, major: number | undefined): boolean {
    const witnesses = this.siblingsOf(draft).filter((each) => !each.hasBeenThrough(...this.ids))
    const saysOld = ({ v3, isRelevant }: Evidence): boolean => v3 && isRelevant
    return (
      witnesses.some((each) => saysOld(this.evidence(each))) ||
      (major === undefined &&
        !this.session.surroundings?.packages.hidesVersion(draft.file, "effect") &&
        !witnesses.some((each) => this.evidence(each).v4))
    )
  }

  /**
   * When only its files say that a package is on v3, migrating some of them removes that evidence.
   * The files left out that are valid in both versions are therefore recorded as old.
   */
  rememberBystanders(draft: Draft): void {
    const folder = this.session.surroundings?.packages.of(draft.file).folder
    if (folder === undefined || this.remembered.has(folder) || (this.declaredMajor(draft) ?? 0) < 4) return
    this.remembered.add(folder)
    if (this.isOutvoted(draft)) return
    for (const other of this.session.surroundings?.bystandersOf(folder) ?? []) {
      const { v3, v4, isRelevant } = this.evidence(other)
      const isUnknown = other.history.done.length + other.history.undone.length === 0
      if (isRelevant && !v3 && !v4 && isUnknown)
        other.history = { done: [knownOld(hashOf(other.original))], undone: [] }
    }
  }
}
