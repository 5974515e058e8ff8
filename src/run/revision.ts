// The project after some edits that may yet be thrown away. Drafts only see the revision that is kept.
import { type Edit, print } from "../apply/print.js"
import { styleOf } from "../apply/style.js"
import { firstFrom } from "../parse/text.js"
import type { Module } from "../resolve/module.js"
import type { Reference } from "../apply/code.js"
import type { Observation } from "../rules/gate.js"

/** One round of edits to one file, in the form that `Draft.apply` takes. */
export interface Step {
  readonly module: Module
  readonly edits: ReadonlyArray<Edit>
  readonly found: ReadonlyArray<Observation>
  readonly spell: (reference: Reference, edit: Edit) => string
  readonly rewrites: number
  readonly helpers: ReadonlySet<string>
}

const printStep = ({ module, edits, spell }: Step, tracked: ReadonlyArray<number>): ReturnType<typeof print> =>
  print(module, edits, styleOf(module), spell, tracked)

export class Revision {
  constructor(
    /** Files that are not in here are as on disk. */
    readonly texts: ReadonlyMap<string, string>,
    readonly steps: ReadonlyMap<string, ReadonlyArray<Step>> = new Map()
  ) {}

  with(steps: ReadonlyArray<Step>, generated: ReadonlyMap<string, string>): Revision {
    const edited = steps
      .filter(({ edits }) => edits.length > 0)
      .map((step) => [step.module.file, printStep(step, []).text] as const)
    return new Revision(
      // The same map means the same programs, with what they have checked.
      edited.length === 0 ? this.texts : new Map([...this.texts, ...edited, ...generated]),
      new Map([
        ...this.steps,
        ...steps.map((step) => [step.module.file, [...(this.steps.get(step.module.file) ?? []), step]] as const)
      ])
    )
  }

  changedSince(base: Revision): Array<string> {
    return [...this.texts].filter(([file, text]) => base.texts.get(file) !== text).map(([file]) => file)
  }

  /** Leads from an offset in this revision to the same code in `base`. New text leads to what it replaced. */
  tracerTo(base: Revision, file: string): (offset: number) => number {
    const steps = this.steps.get(file)?.slice(base.steps.get(file)?.length ?? 0) ?? []
    const tracers = steps.toReversed().map((step) => {
      const tokens = Array.from(step.module.text.matchAll(/\w+|\S/g), ({ index }) => index)
      const moves = [...printStep(step, tokens).offsets].sort(([a, toA], [b, toB]) => toA - toB || a - b)
      return (offset: number): number => {
        const next = firstFrom(moves, offset, ([, to]) => to)
        const [from = 0] = (moves[next]?.[1] === offset ? moves[next] : moves[next - 1]) ?? []
        return from
      }
    })
    return (offset) => tracers.reduce((traced, trace) => trace(traced), offset)
  }
}
