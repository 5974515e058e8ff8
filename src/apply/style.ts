import { once } from "../support/memo.js"
import { rangeOf } from "../parse/nodes.js"
import { perModule } from "../resolve/module.js"

export interface Style {
  readonly quote: () => string
  readonly semicolon: () => string
  readonly indent: () => string
  readonly trailingComma: () => string
  readonly width: () => number
}

function indentOf(text: string): string {
  const steps = new Map<string, number>()
  for (const [, outer = "", step = ""] of text.matchAll(/^([ \t]*)\S.*[{([]\r?\n\1([ \t]+)/gm)) {
    if (!outer.includes("*")) steps.set(step, (steps.get(step) ?? 0) + 1)
  }
  return [...steps].sort(([, a], [, b]) => b - a)[0]?.[0] ?? "  "
}

/** The habits of a file that new text should share. */
export const styleOf = perModule(({ text, program }): Style => {
  const statement = program.body
    .map((node) => (node.type === "ExportNamedDeclaration" ? (node.declaration ?? node) : node))
    .find((node) => /^(Import|Variable|TSTypeAlias)Declaration$/.test(node.type))
  const { start, end } = statement ? rangeOf(statement) : { start: 0, end: 0 }
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0
  const usualQuote = (): string => (count(/[(<=,:|] ?'[^'\n]*'/g) > count(/[(<=,:|] ?"[^"\n]*"/g) ? "'" : '"')
  // Each reads the whole text, and most files' edits need few of them.
  return {
    quote: once(() => /["']/.exec(text.slice(start, end).replace(/\/\*.*?\*\/|\/\/.*/g, ""))?.[0] ?? usualQuote()),
    semicolon: () => (text[end - 1] === ";" ? ";" : ""),
    indent: once(() => indentOf(text)),
    trailingComma: once(() => (count(/,\r?\n\s*[}\]]/g) > count(/[\w"')]\r?\n\s*(\]|\}\))/g) ? "," : "")),
    width: once(() => (/^[^/*\n]{101,}$/m.test(text) ? 120 : 100))
  }
})
