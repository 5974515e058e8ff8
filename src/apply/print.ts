// Applies nested edits to a module's text in one pass. Layout, indentation and comments are settled here.
import { contains, type Node, type Range } from "../parse/nodes.js"
import { firstFrom, indentationAt, lineEndAt, nextLineStart } from "../parse/text.js"
import type { Module } from "../resolve/module.js"
import type { Code, List, Reference } from "./code.js"
import { type Attached, attachComments } from "./comments.js"
import { Output } from "./output.js"
import type { Style } from "./style.js"

/** Edits nest or stand apart. Of two with one range, the earlier wraps the later. */
export interface Edit extends Range {
  readonly code: Code
  /** What it replaces, and the library name there, which tell how to spell references. */
  readonly node?: Node | undefined
  readonly name?: Node | undefined
  /** It starts a statement after one without a semicolon, which a leading `(` or `[` would continue. */
  readonly needsSeparator?: boolean
}

export interface Printed {
  readonly text: string
  /** Where each of the given offsets ended up. */
  readonly offsets: ReadonlyMap<number, number>
}

/** The first line of some code. */
interface Extent {
  readonly width: number
  readonly goesOn: boolean
}

const isInsertion = ({ start, end }: Range): boolean => start === end
const isLineComment = (comment: string): boolean => comment.startsWith("//")

export function print(
  module: Module,
  unsorted: ReadonlyArray<Edit>,
  style: Style,
  spell: (reference: Reference, edit: Edit) => string,
  tracked: ReadonlyArray<number>
): Printed {
  const { text } = module
  const edits = unsorted.toSorted(
    (a, b) => a.start - b.start || Number(isInsertion(b)) - Number(isInsertion(a)) || b.end - a.end
  )
  const marks = tracked.toSorted((a, b) => a - b)
  const offsets = new Map<number, number>()
  const comments = new Map<Code, Attached>()
  for (const edit of edits) attachComments(module, edit, edit.code, comments)
  const output = new Output()

  function mark({ start, end }: Range, place: (offset: number) => number): void {
    for (const offset of marks.slice(firstFrom(marks, start, Number), firstFrom(marks, end, Number)))
      offsets.set(offset, place(offset))
  }

  /** The indexes of the outermost edits within a hole of the edit at `owner`. */
  function editsWithin(range: Range, owner: number): Array<number> {
    const found: Array<number> = []
    let index = Math.max(
      owner + 1,
      firstFrom(edits, range.start, ({ start }) => start)
    )
    let from = range.start
    for (let edit = edits[index]; edit && edit.start <= range.end; edit = edits[++index]) {
      if (edit.start < from || !contains(range, edit) || (owner >= 0 && isInsertion(edit))) continue
      found.push(index)
      from = edit.end
    }
    return found
  }

  function covers(ranges: ReadonlyArray<Range>, offset: number): boolean {
    const range = ranges[firstFrom(ranges, offset + 1, ({ start }) => start) - 1]
    return range !== undefined && offset < range.end
  }

  function copyExactly(range: Range): void {
    mark(range, (offset) => output.length + offset - range.start)
    output.write(text.slice(range.start, range.end))
  }

  /** Copies original text, moving its lines from one indentation to another. */
  function copy({ start, end }: Range, from: string, to: string): void {
    let done = start
    for (
      let lineBreak = text.indexOf("\n", start);
      lineBreak >= 0 && lineBreak < end;
      lineBreak = text.indexOf("\n", lineBreak + 1)
    ) {
      if (from === to && !output.hasWaitingComments) break
      if (covers(module.literalText, lineBreak)) continue
      const lineEnd = text[lineBreak - 1] === "\r" ? lineBreak - 1 : lineBreak
      copyExactly({ start: done, end: Math.max(done, lineEnd) })
      if (!covers(module.comments as ReadonlyArray<Range>, lineBreak)) output.flushComments()
      const moves = text.startsWith(from, lineBreak + 1) && !/[\r\n]/.test(text[lineBreak + 1] ?? "")
      output.write(text.slice(lineEnd, lineBreak + 1) + (moves ? to : ""))
      done = Math.min(end, lineBreak + 1 + (moves ? from.length : 0))
    }
    copyExactly({ start: done, end })
  }

  function printRange(range: Range, owner: number, from: string, to: string): void {
    let done = range.start
    for (const index of editsWithin(range, owner)) {
      const edit = edits[index] as Edit
      copy({ start: done, end: edit.start }, from, to)
      mark(edit, () => output.length)
      if (edit.needsSeparator && /[([`<]/.test(firstCharacter(edit.code, index) ?? "")) output.write(";")
      printCode(edit.code, index)
      done = edit.end
    }
    copy({ start: done, end: range.end }, from, to)
  }

  function leafText(code: Exclude<Code, { kind: "hole" | "list" | "sequence" }>, owner: number): string {
    if (code.kind === "reference") return spell(code, edits[owner] as Edit)
    if (code.kind === "line end") return "\n"
    if (code.kind === "text") return code.text
    const escaped = JSON.stringify(code.text).slice(1, -1)
    return style.quote() === '"' ? `"${escaped}"` : `'${escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`
  }

  function firstCharacter(code: Code, owner: number): string | undefined {
    if (code.kind === "list") return code.open
    if (code.kind === "sequence") return code.parts.map((part) => firstCharacter(part, owner)).find(Boolean)
    if (code.kind !== "hole") return leafText(code, owner)[0]
    const [index = -1] = editsWithin(code, owner)
    const edit = edits[index]
    return edit?.start === code.start ? firstCharacter(edit.code, index) : text.slice(code.start, code.end)[0]
  }

  const measureText = (piece: string): Extent => {
    const lineBreak = piece.indexOf("\n")
    return { width: lineBreak < 0 ? piece.length : lineBreak, goesOn: lineBreak >= 0 }
  }
  const inARow = (extents: ReadonlyArray<Extent>): Extent =>
    extents.reduce(
      (row, next) => (row.goesOn ? row : { width: row.width + next.width, goesOn: next.goesOn }),
      measureText("")
    )

  const extents = new Map<Code, Extent>()
  function measure(code: Code, owner: number): Extent {
    const extent = extents.get(code) ?? measureAnew(code, owner)
    extents.set(code, extent)
    return extent
  }

  function measureAnew(code: Code, owner: number): Extent {
    switch (code.kind) {
      case "sequence":
        return inARow(code.parts.map((part) => measure(part, owner)))
      case "list": {
        if (mustBreak(code, owner)) return { width: 1, goesOn: true }
        const punctuation = measureText("  ".repeat(code.items.length + (code.open === "{" ? 1 : 0)))
        return inARow([punctuation, ...code.items.map((item) => measure(item, owner))])
      }
      case "hole": {
        let done = code.start
        const row = editsWithin(code, owner).flatMap((index) => {
          const edit = edits[index] as Edit
          const before = measureText(text.slice(done, edit.start))
          done = edit.end
          return [before, measure(edit.code, index)]
        })
        return inARow([...row, measureText(text.slice(done, code.end))])
      }
      default:
        return measureText(leafText(code, owner))
    }
  }

  function mustBreak({ broken, items, open }: List, owner: number): boolean {
    const hasLineComment = (item: Code): boolean =>
      Object.values(comments.get(item) ?? {})
        .flat()
        .some(isLineComment)
    // The last argument of a call may run on, as callbacks and objects do.
    const mayRunOn = open === "{" ? 0 : 1
    return (
      items.length > 0 &&
      (broken === true ||
        items.some(hasLineComment) ||
        items.slice(0, items.length - mayRunOn).some((item) => measure(item, owner).goesOn))
    )
  }

  function isTooWide(list: List, owner: number): boolean {
    if (list.broken !== "wide") return false
    const end = edits[owner]?.end ?? 0
    const endsLine = /^[,;]?\s*(\/\/.*)?\s*$/.test(text.slice(end, nextLineStart(text, end)))
    return endsLine && output.column + measure(list, owner).width > style.width()
  }

  function printList(list: List, owner: number): void {
    const { open, items, close } = list
    const breaks = mustBreak(list, owner) || isTooWide(list, owner)
    const { indentation } = output
    const lineEnd = lineEndAt(text, edits[owner]?.start ?? 0)
    const padding = open === "{" && items.length > 0 ? " " : ""
    output.write(open)
    for (const [index, item] of items.entries()) {
      if (breaks) output.breakLine(lineEnd, indentation + style.indent())
      else output.write(index === 0 ? padding : " ")
      printCode(item, owner)
      output.write(index < items.length - 1 ? "," : breaks && open !== "<" ? style.trailingComma() : "")
    }
    if (breaks) output.breakLine(lineEnd, indentation)
    output.write((breaks ? "" : padding) + close)
  }

  function printCode(code: Code, owner: number, base = ""): void {
    const { before = [], after = [] } = comments.get(code) ?? {}
    const lineEnd = (): string => lineEndAt(text, edits[owner]?.start ?? 0)
    for (const comment of before) {
      const ownsLine = isLineComment(comment) || comment.includes("\n")
      if (ownsLine && !output.isLineBlank) output.atLineEnd(comment)
      else output.write(comment + (ownsLine ? lineEnd() + output.indentation : " "))
    }
    if (code.kind === "sequence") {
      if (code.source) mark(code.source, () => output.length)
      const { indentation } = output
      for (const part of code.parts) printCode(part, owner, indentation)
    } else if (code.kind === "hole") {
      printRange(
        code,
        owner,
        indentationAt(text, code.origin ?? code.start),
        code.origin === undefined ? output.indentation : base
      )
    } else if (code.kind === "list") printList(code, owner)
    else if (code.kind === "line end")
      output.breakLine(lineEnd(), code.depth === undefined ? "" : base + style.indent().repeat(code.depth))
    else {
      const { indentation } = output
      const [first = "", ...more] = leafText(code, owner).split("\n")
      output.write(first)
      for (const [index, line] of more.entries()) {
        output.breakLine(lineEnd(), line === "" && index < more.length - 1 ? "" : indentation + line)
      }
    }
    for (const comment of after) {
      if (isLineComment(comment)) output.atLineEnd(comment)
      else output.write(` ${comment}`)
    }
  }

  printRange({ start: 0, end: text.length }, -1, "", "")
  return { text: output.toString(), offsets }
}
