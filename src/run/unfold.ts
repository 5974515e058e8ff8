// Migrations only see plain modules. A component or a Markdown file is unfolded into some, and folded up again.
import { hashOf, knownOld } from "../ledger/ledger.js"
import { contentsOfComponent } from "../parse/embedded/components.js"
import { contentsOfMarkdown } from "../parse/embedded/fences.js"
import { type Contents, moduleTextOf, type Piece, piecesOf, type Unit } from "../parse/embedded/unit.js"
import { isComponent, isMarkdown } from "../parse/kinds.js"
import { type Library, packagesOf } from "../resolve/library.js"
import type { Mark, Observation } from "../rules/gate.js"
import { Draft } from "./draft.js"

export interface Unfolded {
  /** Drafts of plain modules: for a plain file, its own. */
  readonly parts: ReadonlyArray<Draft>
  /** Brings what became of the parts back to the file's draft. */
  readonly fold: () => void
}

/** The name of a part: beside its file, so that its imports resolve, and with the extension of its language. */
const partName = (file: string, index: number, extension: string): string => `${file}#${index}${extension}`

interface Placed extends Piece {
  readonly part: Draft
}

function fold(whole: Draft, { units, strays }: Contents, parts: ReadonlyArray<Draft>): void {
  const failed = parts.find(({ error }) => error !== undefined)
  if (failed?.error !== undefined) return whole.fail(failed.error)
  const pieces = parts
    .flatMap((part, index) => piecesOf(part.text, units[index] as Unit).map((piece): Placed => ({ ...piece, part })))
    .sort((a, b) => a.segment.start - b.segment.start)

  const observations: Array<Observation> = []
  const marks: Array<Mark> = []
  let text = ""
  let done = 0
  const copyUpTo = (end: number): void => {
    for (const { offset, ...advice } of strays.filter((stray) => done <= stray.offset && stray.offset <= end)) {
      const place = { offset: text.length + offset - done, transform: { id: "unsupported", kind: "manual" } } as const
      observations.push({ ...advice, ...place, api: "code block", severity: "manual", wantsTodo: false })
    }
    text += whole.original.slice(done, end)
  }
  for (const { segment, start, text: lifted, part } of pieces) {
    copyUpTo(segment.start)
    const placed = <Item extends { readonly offset: number }>(items: ReadonlyArray<Item>): Array<Item> =>
      items
        .filter(({ offset }) => start <= offset && offset <= start + lifted.length)
        .map((each) => ({
          ...each,
          offset: text.length + segment.restore(lifted.slice(0, each.offset - start)).length
        }))
    observations.push(...placed(part.observations))
    marks.push(...placed(part.marks))
    text += segment.restore(lifted)
    done = segment.end
  }
  copyUpTo(whole.original.length)

  whole.text = text
  whole.observations = observations
  whole.marks = marks
  for (const part of parts) {
    whole.isRelevant ||= part.isRelevant
    for (const id of part.ran) whole.ran.add(id)
    for (const helper of part.helpers) whole.helpers.add(helper)
    for (const [transform, count] of part.rewrites)
      whole.rewrites.set(transform, (whole.rewrites.get(transform) ?? 0) + count)
  }
  whole.isRelevant ||= strays.length > 0
  // A migration may have found a part to be old, and said so in its history.
  const isKnownOld = parts.some(({ history }) => history.done.length > whole.history.done.length)
  if (isKnownOld) whole.history = { ...whole.history, done: [knownOld(hashOf(whole.original))] }
}

export function unfold(whole: Draft, library: Library): Unfolded {
  const { file, original, history } = whole
  if (!isComponent(file) && !isMarkdown(file)) return { parts: [whole], fold: () => {} }
  let contents: Contents = { units: [], strays: [] }
  whole.attempt(
    () =>
      (contents = isComponent(file)
        ? contentsOfComponent(file, original)
        : contentsOfMarkdown(original, library.mainModule, packagesOf(library)))
  )
  const parts = contents.units.map(
    (unit, index) => new Draft(partName(file, index, unit.extension), moduleTextOf(original, unit), history)
  )
  return { parts, fold: () => whole.attempt(() => fold(whole, contents, parts)) }
}
