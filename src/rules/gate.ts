// Runs a rule, and decides from the file's state how much of its result counts.
import { type Node, rangeOf, statementOf } from "../parse/nodes.js"
import type { Severity } from "./kinds.js"
import type { Advice, Context, Dialect, RuleOptions, Transform } from "./transform.js"

/**
 * `run`: the file is written for the old version. `guess`: it is half migrated, so only what is certainly old is
 * rewritten. `recheck`: the transform has run before, so what is still old is reported and nothing is changed.
 */
export type Mode = "run" | "guess" | "recheck" | "off"

/** How one transform stands to one file. */
export interface Terms {
  readonly mode: Mode
  readonly dialect: Dialect
}

export interface Observation extends Pick<Advice, "message" | "fix" | "isUrgent"> {
  readonly api: string
  readonly offset: number
  readonly severity: Severity
  readonly transform: Pick<Transform, "id" | "kind">
  readonly wantsTodo: boolean
  /** The start of the declaration that it stands for, if it stands for a whole one. */
  readonly declaration?: number | undefined
}

export interface NoteRequest {
  readonly id: string
  readonly detail: string | undefined
}

/** A place that a note applies to, or that a transform rewrote. */
export type Mark = { readonly offset: number } & (
  { readonly note: string } | { readonly api: string; readonly transform: string }
)

export interface Site {
  readonly transform: Transform
  readonly api: string
  readonly node: Node
  /** Where findings point. */
  readonly anchor: Node
  /** The use cannot be code for the new version. */
  readonly isOld: boolean
  /** The new version lacks the name, so leaving it without a word would be a silent break. */
  readonly isGone: boolean
}

const explaining = (api: string): string => `\`schema-codemod explain ${/[ $]/.test(api) ? `'${api}'` : api}\``

const ambiguous = (api: string): Advice => ({
  message: "This file mixes v3 and v4 code, and this use means different things in the two.",
  fix: `If it is still v3, migrate it by hand: see ${explaining(api)}.`
})
const leftover = (api: string): Advice => ({
  message: "Old code in a file that the ledger lists as migrated.",
  fix: `Migrate it by hand (see ${explaining(api)}), or revert the file and run again.`
})
const declined = (api: string): Advice => ({
  message: "The new version lacks this name, and no rule fits the way it is used here.",
  fix: `Migrate it by hand: see ${explaining(api)}.`
})

export class Gate {
  private readonly observed: Array<Observation> = []
  readonly notes: Array<NoteRequest> = []
  readonly marks: Array<Mark> = []
  readonly rewrites = new Map<Transform, number>()

  constructor(
    readonly termsOf: (transform: Transform) => Terms,
    private readonly options: RuleOptions,
    private readonly runs: Context["runs"]
  ) {}

  /** Of the findings that stand for a whole declaration, the first is kept, and a manual one before any other. */
  get observations(): Array<Observation> {
    const kept = new Map<string | number, Observation>()
    for (const [index, each] of this.observed.entries()) {
      const key = each.declaration === undefined ? index : `${each.api} ${each.declaration}`
      const rival = kept.get(key)
      if (!rival || (rival.severity === "review" && each.severity === "manual")) kept.set(key, each)
    }
    return [...kept.values()]
  }

  attempt<Result>(site: Site, rewrite: (context: Context) => Result | undefined): Result | undefined {
    const { transform, api, node } = site
    const { mode } = this.termsOf(transform)
    if (mode === "off" || (mode === "recheck" && !site.isOld)) return undefined

    const observe = (severity: Severity, advice: Advice, at = site.anchor): Observation => ({
      api: advice.api ?? api,
      message: advice.message,
      fix: advice.fix,
      severity: advice.isUrgent ? "manual" : severity,
      ...(advice.isUrgent ? { isUrgent: true } : {}),
      transform,
      offset: rangeOf(at).start,
      wantsTodo: (severity === "manual" || advice.isUrgent === true) && mode !== "recheck",
      declaration: advice.oncePerDeclaration ? rangeOf(statementOf(node)).start : undefined
    })
    const found: Array<Observation> = []
    const result = rewrite({
      api,
      node,
      options: this.options,
      runs: this.runs,
      manual: (advice, at) => void found.push(observe("manual", advice, at)),
      review: (advice, at) => void found.push(observe("review", advice, at)),
      note: (id, detail, at = site.anchor) => {
        this.notes.push({ id, detail })
        this.marks.push({ note: id, offset: rangeOf(at).start })
      }
    })

    if (result === undefined) {
      if (site.isGone && found.length === 0) found.push(observe("manual", declined(api)))
      for (const each of found) if (mode !== "recheck" || each.severity === "manual") this.observed.push(each)
      return undefined
    }
    if (mode === "recheck" || (mode === "guess" && !site.isOld)) {
      this.observed.push(observe("manual", mode === "recheck" ? leftover(api) : ambiguous(api)))
      return undefined
    }
    this.observed.push(...found)
    this.count(transform)
    if (this.options.traces) this.marks.push({ api, transform: transform.id, offset: rangeOf(site.anchor).start })
    return result
  }

  count(transform: Transform): void {
    this.rewrites.set(transform, (this.rewrites.get(transform) ?? 0) + 1)
  }
}
