// The project after some edits that may yet be thrown away. Drafts only see the revision that is kept.
import type { Reference } from "../apply/code.js"
import { type Edit, print } from "../apply/print.js"
import { styleOf } from "../apply/style.js"
import { firstFrom } from "../parse/text.js"
import type { Module } from "../resolve/module.js"
import type { Observation } from "../rules/gate.js"

/** A text after some edits. It holds on to no tree, as a search keeps thousands of these. */
export interface Rewritten {
  readonly text: string
  /** Leads from an offset in the old text to the same code in the new one. */
  readonly follow: (offset: number) => number
  /** The reverse. New text leads to what it replaced. */
  readonly trace: (offset: number) => number
}

/** For offsets that are in `from`, and rise, the ones at the same index in `to`. Others go by the one before. */
const mapping =
  (from: ReadonlyArray<number>, to: ReadonlyArray<number>) =>
  (offset: number): number => {
    const next = firstFrom(from, offset, Number)
    return to[from[next] === offset ? next : next - 1] ?? 0
  }

export function rewritten(
  module: Module,
  edits: ReadonlyArray<Edit>,
  spell: (reference: Reference, edit: Edit) => string
): Rewritten {
  const tokens = Array.from(module.text.matchAll(/\w+|\S/g), ({ index }) => index)
  const { text, offsets } = print(module, edits, styleOf(module), spell, tokens)
  const moved = tokens.map((offset) => offsets.get(offset) ?? offset)
  const order = [...tokens.keys()].sort((a, b) => (moved[a] as number) - (moved[b] as number))
  const inOrder = (list: ReadonlyArray<number>): Array<number> => order.map((index) => list[index] as number)
  return { text, follow: mapping(tokens, moved), trace: mapping(inOrder(moved), inOrder(tokens)) }
}

/** One round of edits to one file. */
export interface Step extends Rewritten {
  readonly file: string
  /** Their offsets are into the text before it. */
  readonly found: ReadonlyArray<Observation>
  readonly rewrites: number
  readonly helpers: ReadonlySet<string>
}

export class Revision {
  constructor(
    /** Files that are not in here are as on disk. */
    readonly texts: ReadonlyMap<string, string>,
    readonly steps: ReadonlyMap<string, ReadonlyArray<Step>> = new Map()
  ) {}

  with(steps: ReadonlyArray<Step>, generated: ReadonlyMap<string, string>): Revision {
    const all = new Map(this.steps)
    for (const step of steps) all.set(step.file, [...(all.get(step.file) ?? []), step])
    return new Revision(
      new Map([...this.texts, ...steps.map(({ file, text }) => [file, text] as const), ...generated]),
      all
    )
  }

  changedSince(base: Revision): Array<string> {
    return [...this.texts].filter(([file, text]) => base.texts.get(file) !== text).map(([file]) => file)
  }

  /** Leads from an offset in this revision to the same code before the first step. */
  trace(file: string, offset: number): number {
    return (this.steps.get(file) ?? []).reduceRight((traced, step) => step.trace(traced), offset)
  }
}
