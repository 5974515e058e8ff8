// One file side by side, with remarks under the lines that they are about.
import { commonLines } from "../../write/hunks.js"
import { plural } from "../digest.js"
import { changedTokens, lineHtml, type Token, tokensByLine } from "./code.js"

const CONTEXT = 3

interface Row {
  /** Indexes of lines. One side is missing where lines were only added or removed. */
  readonly before: number | undefined
  readonly after: number | undefined
  /** For a changed row, the marked tokens of its block. */
  readonly changed?: ReadonlySet<Token>
}

type Lines = ReadonlyArray<ReadonlyArray<Token>>

const textsOf = (lines: Lines): Array<string> => lines.map((tokens) => tokens.map(({ text }) => text).join(""))

function rowsOf(before: Lines, after: Lines): Array<Row> {
  const rows: Array<Row> = []
  let [from, to] = [0, 0]
  for (const [left, right] of [
    ...commonLines(textsOf(before), textsOf(after)),
    [before.length, after.length] as const
  ]) {
    const changed = changedTokens(before.slice(from, left).flat(), after.slice(to, right).flat())
    for (; from < left || to < right; from++, to++)
      rows.push({ before: from < left ? from : undefined, after: to < right ? to : undefined, changed })
    if (left < before.length) rows.push({ before: left, after: right })
    ;[from, to] = [left + 1, right + 1]
  }
  return rows
}

function cells(lines: Lines, index: number | undefined, style: string, changed: Row["changed"]): string {
  if (index === undefined) return "<td class=none colspan=2>"
  const kind = changed ? ` class=${style}` : ""
  return `<th${kind}>${index + 1}<td${kind}>${lineHtml(lines[index] ?? [], changed)}`
}

const remarkRow = (html: string): string => `<tr class=remarks><td colspan=3><td>${html}`

/** `remarks` has HTML by 1-based line of the new text. That of line 0, or of one past the end, goes on top. */
export function diffTable(oldText: string, newText: string, remarks: ReadonlyMap<number, string>): string {
  const [before, after] = [tokensByLine(oldText), tokensByLine(newText)]
  const rows = rowsOf(before, after)
  const remarkOn = ({ after: index }: Row): string | undefined =>
    index === undefined ? undefined : remarks.get(index + 1)
  const isOfInterest = rows.map((row) => row.changed !== undefined || remarkOn(row) !== undefined)
  let skipped = 0
  const html = rows.map((row, index) => {
    if (!isOfInterest.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).includes(true)) {
      skipped++
      return ""
    }
    const gap = skipped > 0 ? `<tr class=gap><td colspan=4>${plural(skipped, "unchanged line")}` : ""
    skipped = 0
    const remark = remarkOn(row)
    const line = `<tr>${cells(before, row.before, "old", row.changed)}${cells(after, row.after, "new", row.changed)}`
    return gap + line + (remark === undefined ? "" : remarkRow(remark))
  })
  const general = [...remarks].filter(([line]) => after[line - 1] === undefined).map(([, each]) => remarkRow(each))
  return `<table class=diff><col class=number><col><col class=number><col>${[...general, ...html].join("")}</table>`
}
