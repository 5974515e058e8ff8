import { checkSyntax, untouchedRanges } from "../apply/check.js"
import type { Reference } from "../apply/code.js"
import { type Edit, print } from "../apply/print.js"
import { styleOf } from "../apply/style.js"
import type { History } from "../ledger/ledger.js"
import { isStackOverflow, TOO_DEEP } from "../parse/limits.js"
import { FileError } from "../parse/parse.js"
import type { Module } from "../resolve/module.js"
import type { Mark, Observation } from "../rules/gate.js"
import type { Transform } from "../rules/transform.js"

/** One file on its way through a run. Nothing here touches the disk. */
export class Draft {
  text: string
  /** Their offsets are into `text`. */
  observations: ReadonlyArray<Observation> = []
  marks: ReadonlyArray<Mark> = []
  /** Ids for the ledger. */
  readonly ran = new Set<string>()
  readonly rewrites = new Map<Pick<Transform, "id" | "kind">, number>()
  readonly helpers = new Set<string>()
  /** It has code that some migration is about, in any version. */
  isRelevant = false
  error: string | undefined

  constructor(
    readonly file: string,
    readonly original: string,
    /** What the ledger says the original has been through. */
    public history: History = { done: [], undone: [] }
  ) {
    this.text = original
  }

  /** Whether an earlier run applied this transform, or all of this migration. */
  hasBeenThrough(...ids: ReadonlyArray<string>): boolean {
    return this.history.done.some(({ ran }) => ids.some((id) => ran.includes(id)))
  }

  /** `module` is the parse of `text`, which `edits` and `found` refer to. Throws if the result does not parse. */
  apply(
    module: Module,
    edits: ReadonlyArray<Edit>,
    found: ReadonlyArray<Observation>,
    spell: (reference: Reference, edit: Edit) => string = ({ api }) => api
  ): void {
    const observations = [...this.observations, ...found]
    if (edits.length === 0) {
      this.observations = observations
      return
    }
    const untouched = untouchedRanges(module, edits)
    const tracked = [
      ...[...observations, ...this.marks].map(({ offset }) => offset),
      ...untouched.flatMap(({ start, end }) => [start, end])
    ]
    const { text, offsets } = print(module, edits, styleOf(module), spell, tracked)
    try {
      checkSyntax(module, { text, offsets }, untouched)
    } catch (error) {
      throw new FileError(
        `the migrated code would not parse (${(error as Error).message}). This is a fault in schema-codemod.`
      )
    }
    this.observations = observations
    this.moveTo(text, (offset) => offsets.get(offset) ?? offset)
  }

  /** Takes a new text. `follow` leads from an offset in the old one to the same code in it. */
  moveTo(text: string, follow: (offset: number) => number): void {
    const moved = <Placed extends { readonly offset: number }>(each: Placed): Placed => ({
      ...each,
      offset: follow(each.offset)
    })
    this.text = text
    this.observations = this.observations.map(moved)
    this.marks = this.marks.map(moved)
  }

  /** Runs one stage of work. If it throws, the file goes back to how it was and takes no further part. */
  attempt(work: () => void): void {
    if (this.error !== undefined) return
    try {
      work()
    } catch (error) {
      const { message } = error as Error
      this.fail(error instanceof FileError ? message : isStackOverflow(error) ? TOO_DEEP : `internal error: ${message}`)
    }
  }

  fail(cause: string): void {
    this.error = cause
    this.text = this.original
    this.observations = []
    this.marks = []
    for (const collection of [this.ran, this.rewrites, this.helpers]) collection.clear()
  }
}
