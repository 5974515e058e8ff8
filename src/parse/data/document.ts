// Edits a JSON or YAML text key by key. All else stays byte for byte, comments included.
import type { Range } from "../nodes.js"
import { lineStart, nextLineStart } from "../text.js"
import { entriesOf, type Entry } from "./entries.js"

type Path = ReadonlyArray<string>
type Splice = readonly [range: Range, text: string]

const isSame = (a: Path, b: Path): boolean => a.length === b.length && a.every((key, index) => key === b[index])
const point = (offset: number): Range => ({ start: offset, end: offset })
const COMMA_AHEAD = /^(?:\s|\/\*[^]*?\*\/|(?:\/\/|#).*\n)*,/

export class DataDocument {
  entries: ReadonlyArray<Entry>

  /** Throws a `FileError` if the text does not parse, and so does an edit whose result would not. */
  constructor(
    readonly file: string,
    public text: string
  ) {
    this.entries = entriesOf(file, text)
  }

  at(path: Path): Entry | undefined {
    return this.entries.findLast((entry) => isSame(entry.path, path))
  }

  private childrenOf(path: Path): Array<Entry> {
    return this.entries.filter((entry) => isSame(entry.path.slice(0, -1), path))
  }

  private splice(...splices: ReadonlyArray<Splice>): void {
    const text = splices
      .toSorted(([a], [b]) => b.start - a.start)
      .reduce((whole, [{ start, end }, piece]) => whole.slice(0, start) + piece + whole.slice(end), this.text)
    this.entries = entriesOf(this.file, text)
    this.text = text
  }

  /** `word` in the quotes that `model` has. */
  private quotedLike(model: Range, word: string): string {
    const quote = this.text[model.start]
    if (quote === "'") return `'${word.replaceAll("'", "''")}'`
    return quote !== '"' && this.file.endsWith("ml") && /^[\w^~].*[^:]$|^\w$/.test(word) ? word : JSON.stringify(word)
  }

  private commaAfter({ end, isInBraces }: Entry): Range | undefined {
    const length = isInBraces ? COMMA_AHEAD.exec(this.text.slice(end))?.[0].length : undefined
    return length === undefined ? undefined : { start: end + length - 1, end: end + length }
  }

  /** `undefined` if something else stands before it in its line. */
  private indentOf({ start }: Range): string | undefined {
    return /^[ \t]*$/.exec(this.text.slice(lineStart(this.text, start), start))?.[0]
  }

  set(path: Path, text: string): void {
    const { value } = this.at(path) as Entry
    this.splice([value, this.quotedLike(value, text)])
  }

  rename(path: Path, name: string): void {
    const { key } = this.at(path) as Entry
    this.splice([key, this.quotedLike(key, name)])
  }

  remove(path: Path): void {
    const entry = this.at(path)
    if (!entry) return
    const siblings = this.childrenOf(path.slice(0, -1))
    const previous = siblings[siblings.indexOf(entry) - 1]
    const own = this.commaAfter(entry)
    const spare = own ? undefined : previous && this.commaAfter(previous)
    const { text } = this
    const end = own?.end ?? entry.end
    const rest = text.slice(end, nextLineStart(text, end))
    const startsLine = this.indentOf(entry) !== undefined
    const gone =
      startsLine && rest.trim() === ""
        ? { start: lineStart(text, entry.start), end: end + rest.length }
        : startsLine || (own && rest.trim() !== "")
          ? { start: entry.start, end: end + rest.search(/\S/) }
          : { start: text.slice(0, entry.start).trimEnd().length, end }
    this.splice([gone, ""], ...(spare ? [[spare, ""] as const] : []))
  }

  /** Where the alphabet puts it, in the layout of its neighbours. The last key of `holder` is made if need be. */
  add(holder: Path, name: string, text: string): void {
    const siblings = this.childrenOf(holder)
    const lineEnd = this.text.includes("\r\n") ? "\r\n" : "\n"
    const next = siblings.find(({ path }) => (path.at(-1) ?? "") > name)
    const model = next ?? siblings.at(-1) ?? this.childrenOf(holder.slice(0, -1)).at(-1)
    if (!model) return
    const colon = /^\s*: ?/.exec(this.text.slice(model.key.end))?.[0] ?? ": "
    const pair = this.quotedLike(model.key, name) + colon + this.quotedLike(model.value, text)
    const indent = this.indentOf(model)
    const gap = indent === undefined ? colon.slice(colon.indexOf(":") + 1) : lineEnd + indent
    const comma = model.isInBraces ? "," : ""
    if (next) return this.splice([point(next.start), pair + comma + gap])

    const block = `{${gap}${indent ?? ""}${pair}${gap}}`
    const empty = siblings.length === 0 ? this.at(holder) : undefined
    if (empty) return this.splice([empty.value, block])
    const added = siblings.length > 0 ? pair : JSON.stringify(holder.at(-1)) + colon + block
    const trailing = this.commaAfter(model)
    const from = trailing?.end ?? model.end
    const remark = /^[ \t]*(\/\/|#)[^\r\n]*/.exec(this.text.slice(from))?.[0] ?? ""
    const piece = trailing ? remark + gap + added + comma : comma + remark + gap + added
    this.splice([{ start: from, end: from + remark.length }, piece])
  }
}
