// Text for a terminal: its size, and lines that fit it.
import load from "../support/dependencies.cjs"
import { printable } from "../support/printable.js"

/** Both are infinite for a pipe or a file, whose reader wants whole lines, and all of them. */
export interface Screen {
  readonly columns: number
  readonly rows: number
}

export const PIPE: Screen = { columns: Infinity, rows: Infinity }
const NARROWEST = 20

export const screenOf = ({ isTTY, columns, rows }: NodeJS.WriteStream): Screen =>
  isTTY ? { columns: columns || 80, rows: rows || 24 } : PIPE

/** `text` after `lead`, broken between words, and continued under its own start. `lead` must not be coloured. */
export function hanging(lead: string, text: string, { columns }: Screen): Array<string> {
  const room = Math.max(columns - lead.length, NARROWEST)
  const lines = text.length <= room ? [text] : load.wrapAnsi().default(text, room).split("\n")
  return lines.map((line, index) => (index === 0 ? lead : " ".repeat(lead.length)) + line)
}

/** Wraps each line of a text under its own indent. */
export const wrapped = (text: string, screen: Screen): string =>
  text
    .split("\n")
    .flatMap((line) => hanging(line.slice(0, line.length - line.trimStart().length), line.trimStart(), screen))
    .join("\n")

/** The words that fit on one line. */
export function clipped(lead: string, text: string, screen: Screen): string {
  const [first = lead, ...rest] = hanging(lead, text, { ...screen, columns: screen.columns - 2 })
  return rest.length === 0 ? first : `${first} …`
}

const WIDEST_FRAME = 120
const GUTTER = 16

/** One line of a file with a caret under the column. Of a long line, the part around the column. */
export function codeFrame(text: string, line: number, column: number, { columns }: Screen): Array<string> {
  const whole = text.replace(/^\uFEFF/, "").split(/\r\n|[\n\r\u2028\u2029]/, line)[line - 1]
  if (!whole?.trim()) return []
  const room = Math.max(Math.min(columns, WIDEST_FRAME) - GUTTER, NARROWEST)
  const shown = (piece: string): string => printable(piece).replaceAll("\t", " ")
  const [head, tail] = [shown(whole.slice(0, column - 1)).trimStart(), shown(whole.slice(column - 1))]
  const headRoom = Math.max(room - tail.length, Math.floor(room / 3))
  const before = head.length > headRoom ? `…${head.slice(1 - headRoom)}` : head
  const after = tail.length > room - before.length ? `${tail.slice(0, room - before.length - 1)}…` : tail
  const start = { line, column: before.length + 1 }
  return load
    .codeFrame()
    .codeFrameColumns("\n".repeat(line - 1) + before + after, { start }, { linesAbove: 0, linesBelow: 0 })
    .split("\n")
}
