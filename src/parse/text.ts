// Lines and layout of source text.
import type { Range } from "./nodes.js"

export const lineStart = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1

/** The offset just past the line break that ends the line. */
export const nextLineStart = (text: string, offset: number): number => text.indexOf("\n", offset) + 1 || text.length

export function indentationAt(text: string, offset: number): string {
  const blank = /[ \t]*/y
  blank.lastIndex = lineStart(text, offset)
  return blank.exec(text)?.[0] ?? ""
}

export const lineEndAt = (text: string, offset: number): string => {
  const next = text.indexOf("\n", offset)
  return text[(next < 0 ? text.lastIndexOf("\n") : next) - 1] === "\r" ? "\r\n" : "\n"
}

export const spansLines = (text: string, { start, end }: Range): boolean => text.slice(start, end).includes("\n")

/** The first index in `sorted` whose offset is at least `offset`. */
export function firstFrom<Item>(sorted: ReadonlyArray<Item>, offset: number, offsetOf: (item: Item) => number): number {
  let low = 0
  let high = sorted.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (offsetOf(sorted[middle] as Item) < offset) low = middle + 1
    else high = middle
  }
  return low
}

/** Turns offsets into 1-based lines and columns. */
export function positionsIn(text: string): (offset: number) => { line: number; column: number } {
  const starts = [text.startsWith("\uFEFF") ? 1 : 0]
  for (const lineBreak = /\n|\r(?!\n)/g; lineBreak.test(text);) starts.push(lineBreak.lastIndex)
  return (offset) => {
    const line = Math.max(
      1,
      firstFrom(starts, offset + 1, (start) => start)
    )
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 }
  }
}
