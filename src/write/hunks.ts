// The hunks between two texts, in time proportional to their length.
import { diffArrays } from "diff/lib/diff/array.js"

type Pair = readonly [before: number, after: number]

const CONTEXT = 3
/** A minimal diff is quadratic in the number of edits. A codemod's edits are local, so a window finds the same. */
const WINDOW = 200

const linesOf = (text: string): Array<string> => text.match(/[^\n]*\n|[^\n]+/g) ?? []

function pairsIn(before: Array<number>, after: Array<number>): Array<Pair> {
  const pairs: Array<Pair> = []
  let [from, to] = [0, 0]
  for (const { added, removed, count } of diffArrays(before, after)) {
    for (let line = 0; line < count && !added && !removed; line++) pairs.push([from + line, to + line])
    if (!added) from += count
    if (!removed) to += count
  }
  return pairs
}

/** The numbers of the lines that the other side has too. The rest cannot pair up. */
function sharedLines(lines: ReadonlyArray<number>, others: ReadonlyArray<number>): Array<number> {
  const known = new Set(others)
  return [...lines.keys()].filter((index) => known.has(lines[index] as number))
}

/** The indexes of the lines that stay, in order. */
export function commonLines(oldLines: ReadonlyArray<string>, newLines: ReadonlyArray<string>): Array<Pair> {
  const ids = new Map<string, number>()
  const idOf = (line: string): number => ids.get(line) ?? ids.set(line, ids.size).size - 1
  const [before, after] = [oldLines.map(idOf), newLines.map(idOf)]
  const [left, right] = [sharedLines(before, after), sharedLines(after, before)]
  const common: Array<Pair> = []
  let [from, to] = [0, 0]
  while (from < left.length && to < right.length) {
    const [ours, theirs] = [left.slice(from, from + WINDOW), right.slice(to, to + WINDOW)]
    const pairs = pairsIn(
      ours.map((index) => before[index] as number),
      theirs.map((index) => after[index] as number)
    )
    // Pairs near the window's end may be wrong, for what lies beyond it.
    const isLast = ours.length < WINDOW && theirs.length < WINDOW
    const sure = isLast ? pairs : pairs.slice(0, Math.ceil(pairs.length / 2))
    for (const [a, b] of sure) common.push([ours[a] as number, theirs[b] as number])
    const [a, b] = (isLast ? undefined : sure.at(-1)) ?? [WINDOW, WINDOW]
    from += a + 1
    to += b + 1
  }
  return common
}

interface Gap {
  readonly start: Pair
  readonly end: Pair
}

/** Runs of changed lines, in groups that are close enough to share their context. */
function gapsBetween(before: ReadonlyArray<string>, after: ReadonlyArray<string>): Array<Array<Gap>> {
  const groups: Array<Array<Gap>> = []
  let start: Pair = [0, 0]
  for (const end of [...commonLines(before, after), [before.length, after.length] as const]) {
    if (end[0] > start[0] || end[1] > start[1]) {
      const group = groups.at(-1)
      if (group && start[0] - (group.at(-1) as Gap).end[0] <= 2 * CONTEXT) group.push({ start, end })
      else groups.push([{ start, end }])
    }
    start = [end[0] + 1, end[1] + 1]
  }
  return groups
}

const marked = (sign: string, lines: ReadonlyArray<string>): string =>
  lines.map((line) => sign + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`)).join("")

const span = (start: number, end: number): string => `${end > start ? start + 1 : start},${end - start}`

export function hunksBetween(oldText: string, newText: string): string {
  const [before, after] = [linesOf(oldText), linesOf(newText)]
  return gapsBetween(before, after)
    .map((gaps) => {
      const [{ start }, { end }] = [gaps[0], gaps.at(-1)] as [Gap, Gap]
      const lead = Math.min(CONTEXT, start[0])
      const trail = Math.min(CONTEXT, before.length - end[0])
      const body = gaps.map(
        (gap, index) =>
          marked("-", before.slice(gap.start[0], gap.end[0])) +
          marked("+", after.slice(gap.start[1], gap.end[1])) +
          marked(" ", before.slice(gap.end[0], gaps[index + 1]?.start[0] ?? end[0] + trail))
      )
      const header = `@@ -${span(start[0] - lead, end[0] + trail)} +${span(start[1] - lead, end[1] + trail)} @@\n`
      return header + marked(" ", before.slice(start[0] - lead, start[0])) + body.join("")
    })
    .join("")
}
