// How a rule describes new text: a template whose holes are ranges of the original.
import { type Node, type Range, rangeOf } from "../parse/nodes.js"

/** Original text, with whatever other rules make of the code inside it. */
export interface Hole extends Range {
  readonly kind: "hole"
  /** Set on the pieces of a patch: where the whole begins. They move to a new indentation as one. */
  readonly origin?: number
}

/** A library name. The engine spells it the way the file does, and imports it if need be. */
export interface Reference {
  readonly kind: "reference"
  readonly api: string
}

export interface Text {
  /** `text` is printed as it is, but `\n` keeps the indentation. `quoted` becomes a string literal. */
  readonly kind: "text" | "quoted"
  readonly text: string
  /** The original that it repeats, comments and all. */
  readonly copyOf?: Range
}

/** `wide` lists go one item per line only if they would overrun the line and nothing follows them on it. */
export type Breaking = boolean | "wide"

/** Comma-separated items, on one line or one per line. */
export interface List {
  readonly kind: "list"
  readonly open: string
  readonly items: ReadonlyArray<Sequence>
  readonly close: string
  readonly broken: Breaking
}

export interface Sequence {
  readonly kind: "sequence"
  readonly parts: ReadonlyArray<Code>
  /** The original that this stands for, so that the comments around it follow. */
  readonly source?: Range
}

export interface LineEnd {
  readonly kind: "line end"
  /** Levels to indent the next line, from where the enclosing sequence began. Without it, no indentation at all. */
  readonly depth?: number
}

export type Code = Hole | Reference | Text | LineEnd | List | Sequence

/** A node stands for its hole. A string is template text, so it must never hold the user's own words. */
export type Part = Code | Node | string | ReadonlyArray<Part>

export const hole = (range: Node | Range): Hole => ({ kind: "hole", ...rangeOf(range) })
export const reference = (api: string): Reference => ({ kind: "reference", api })
export const verbatim = (text: string): Text => ({ kind: "text", text })
export const copied = (source: Node, text: string): Text => ({ kind: "text", text, copyOf: rangeOf(source) })
export const quoted = (text: string): Text => ({ kind: "quoted", text })

const TEMPLATE_TOKEN = /"([^"]*)"|(?<![\w$.])((?:@?[a-z][\w-]*(?:\/[a-z][\w-]*)+\/)?[A-Z]\w*\.[\w$]+)/g
const GLOBALS = /^(Math|JSON|Object)\./

function parseTemplate(template: string, into: Array<Code>): void {
  let from = 0
  for (let match = TEMPLATE_TOKEN.exec(template); match; match = TEMPLATE_TOKEN.exec(template)) {
    const [token, string, api] = match
    if (api !== undefined && GLOBALS.test(api)) continue
    if (match.index > from) into.push(verbatim(template.slice(from, match.index)))
    into.push(api === undefined ? quoted(string ?? "") : reference(api))
    from = match.index + token.length
  }
  if (from < template.length) into.push(verbatim(template.slice(from)))
}

function partsOf(part: Part, into: Array<Code> = []): Array<Code> {
  if (typeof part === "string") parseTemplate(part, into)
  else if (Array.isArray(part)) for (const each of part as ReadonlyArray<Part>) partsOf(each, into)
  else into.push("type" in part ? hole(part) : (part as Code))
  return into
}

export const sequence = (...parts: ReadonlyArray<Part>): Sequence => ({ kind: "sequence", parts: partsOf(parts) })

/** In the template's text, `Module.member` or `some/package/Module.member` is a reference, and `"text"` takes the file's quotes. */
export const code = (strings: TemplateStringsArray, ...values: ReadonlyArray<Part>): Sequence =>
  sequence(...strings.flatMap((text, index) => [text, values[index] ?? ""]))

export const standingFor = (source: Node | Range, part: Part): Sequence => ({
  ...sequence(part),
  source: rangeOf(source)
})

const isSequence = (part: Part): part is Sequence => typeof part === "object" && "parts" in part

export const list = (open: string, items: ReadonlyArray<Part>, close: string, broken: Breaking = false): List => ({
  kind: "list",
  open,
  items: items.map((item) => (isSequence(item) ? item : sequence(item))),
  close,
  broken
})

export const call = (callee: Part, ...args: ReadonlyArray<Part>): Sequence => sequence(callee, list("(", args, ")"))
export const array = (items: ReadonlyArray<Part>, broken = false): List => list("[", items, "]", broken)
export const object = (entries: ReadonlyArray<Part>, broken = false): List =>
  list("{", entries, "}", broken || (entries.length > 1 && "wide"))
export const newLine = (depth: number): LineEnd => ({ kind: "line end", depth })
export const typeArguments = (items: ReadonlyArray<Part>): List => list("<", items, ">")

/** A property name, quoted only if it must be. */
export const propertyName = (name: string): Text => (/^[A-Za-z_$][\w$]*$/.test(name) ? verbatim(name) : quoted(name))

export const member = (owner: Part, name: string): Sequence =>
  propertyName(name).kind === "text" ? sequence(owner, verbatim(`.${name}`)) : code`${owner}[${quoted(name)}]`

export type Replacement = readonly [Node | Range, Part]

/** `whole` with some ranges replaced, and the rest as it was. */
export function patch(whole: Node | Range, replacements: ReadonlyArray<Replacement>): Sequence {
  const parts: Array<Part> = []
  const origin = rangeOf(whole).start
  let from = origin
  for (const [range, part] of replacements.toSorted(([a], [b]) => rangeOf(a).start - rangeOf(b).start)) {
    parts.push({ kind: "hole", start: from, end: rangeOf(range).start, origin }, standingFor(range, part))
    from = rangeOf(range).end
  }
  return sequence(parts, { kind: "hole", start: from, end: rangeOf(whole).end, origin })
}

export const at = (offset: number): Range => ({ start: offset, end: offset })

const STANDS_ALONE =
  /^(Identifier|ThisExpression|ParenthesizedExpression|TSNonNullExpression|(Optional)?(Member|Call)Expression|ArrayExpression|TaggedTemplateExpression)$/

/** `node`, in parentheses if a `.` or `(` after it would bind to only a part of it. */
export const receiver = (node: Node): Code => (STANDS_ALONE.test(node.type) ? hole(node) : code`(${node})`)

/** Every piece of `root`, outermost first. */
export const piecesOf = (root: Code): Array<Code> => collectPieces(root, [])

function collectPieces(root: Code, into: Array<Code>): Array<Code> {
  into.push(root)
  if (root.kind === "sequence") for (const part of root.parts) collectPieces(part, into)
  else if (root.kind === "list") for (const item of root.items) collectPieces(item, into)
  return into
}

export const holesOf = (root: Code): Array<Hole> => piecesOf(root).filter((piece) => piece.kind === "hole")
