// The code fences of a Markdown file. Each is a module, which also sees the imports of the fences above it.
import { declaredBy } from "../declarations.js"
import { parseSource } from "../parse.js"
import { block, type Contents, faultIn, type Segment, type Stray, type Unit } from "./unit.js"

const OPENING = /^\uFEFF?([ \t>]*)(?:(?:[-*+]|\d+[.)])[ \t]+)?(`{3,}(?=[^`\n]*$)|~{3,})[ \t]*(\w*).*\r?\n/gm

function extensionsFor(language: string): Array<string> {
  if (/^([cm]?ts|typescript|tsx)$/i.test(language)) return [".ts", ".tsx"]
  return /^([cm]?js|javascript|jsx)$/i.test(language) ? [".js", ".ts"] : []
}

/** In a block quote, every line starts with the quote's marks. */
function quoted(host: string, start: number, end: number, marks: string): Segment {
  const prefix = new RegExp(`^${marks.replace(/[ \t]+/g, "[ \\t]*")} ?`, "gm")
  const original = host.slice(start, end)
  const lift = (text: string): string => text.replace(prefix, "")
  const asItWas = new Map(original.split("\n").map((line) => [lift(line), line]))
  const restore = (text: string): string =>
    text === lift(original)
      ? original
      : text.replace(/([^\n]*)\n|[^\n]+$/g, (whole, line?: string) =>
          line && asItWas.has(line) ? `${asItWas.get(line)}\n` : `${marks}${line?.trim() === "" ? "" : " "}${whole}`
        )
  return { start, end, lift, restore }
}

function* fencesIn(text: string): Generator<{ readonly segment: Segment; readonly language: string }> {
  const opening = new RegExp(OPENING)
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const [, prefix = "", fence = "", language = ""] = match
    const start = opening.lastIndex
    const closing = new RegExp(`^[ \\t>]*${fence}+[ \\t]*$`, "gm")
    closing.lastIndex = start
    const end = closing.exec(text)?.index ?? text.length
    opening.lastIndex = closing.lastIndex || text.length
    const marks = prefix.slice(0, prefix.lastIndexOf(">") + 1)
    yield { segment: marks === "" ? block({ start, end }) : quoted(text, start, end, marks), language }
  }
}

/** A block that uses the module `subject`, or names one of `packages`, is a stray if it cannot be migrated. */
export function contentsOfMarkdown(text: string, subject: string, packages: ReadonlyArray<string>): Contents {
  const usesSubject = new RegExp(`\\b${subject}\\.\\w`)
  const namesPackage = new RegExp(`["'](${packages.join("|")})\\b`)
  const units: Array<Unit> = []
  const strays: Array<Stray> = []
  const importOf = new Map<string, string>()
  for (const { segment, language } of fencesIn(text)) {
    const extensions = extensionsFor(language)
    if (extensions.length === 0) continue
    const code = segment.lift(text.slice(segment.start, segment.end))
    const words = new Set(code.match(/[\w$]+/g))
    const leave = (cause: string, fix: string): unknown =>
      strays.push({ offset: segment.start, message: `This code block was left: ${cause}.`, fix })
    const extension = extensions.find((each) => faultIn(text, segment, each) === undefined)
    if (extension === undefined) {
      if (usesSubject.test(code) || namesPackage.test(code))
        leave(`it does not parse (${faultIn(text, segment, extensions[0] ?? "")})`, "Migrate it by hand.")
      continue
    }
    const statements = parseSource(`block${extension}`, code).program.body
    const declared = new Set(statements.flatMap(declaredBy).map(({ name }) => name))
    const borrowed = new Set([...words].flatMap((word) => (declared.has(word) ? [] : (importOf.get(word) ?? []))))
    if (usesSubject.test(code) && !declared.has(subject) && !importOf.has(subject))
      leave(`neither it nor a block above it imports ${subject}`, "Add the import and run again.")
    for (const statement of statements.filter(({ type }) => type === "ImportDeclaration")) {
      const source = code.slice(statement.start ?? 0, statement.end ?? 0)
      for (const { name } of declaredBy(statement)) importOf.set(name, source)
    }
    const needsTypes = extension === ".js" && [...borrowed].some((each) => /\btype\b/.test(each))
    units.push({ extension: needsTypes ? ".tsx" : extension, segments: [segment], borrowed: [...borrowed].join("\n") })
  }
  return { units, strays }
}
