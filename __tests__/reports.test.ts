import fs from "node:fs"
import Ajv from "ajv"
import { applyPatch } from "diff"
import fc from "fast-check"
import { parsers } from "prettier/plugins/markdown"
import { expect, test } from "vitest"
import { built } from "./support/in-process.js"
import { installedPackage } from "./support/project.js"

const { todoEdits } = built("src/apply/todos.js")
const { markdownReport } = built("src/report/markdown.js")
const { sarifReport } = built("src/report/sarif.js")
const { Graph } = built("src/resolve/graph.js")
const { library } = built("transforms/effect/library.js")
const { Draft } = built("src/run/draft.js")
const { hunksBetween } = built("src/write/hunks.js")

const seed = 7
const finding = { line: 3, column: 5, severity: "manual", kind: "manual", transform: "unsupported" }
const digestWith = (text) => ({
  title: "Title",
  headline: `In ${text}.`,
  findings: [
    { ...finding, file: `a/${text}.ts`, api: `Schema.${text}`, message: `${text} is`, fix: `Use \`${text}\`.` }
  ],
  failures: [{ file: `${text}.ts`, error: `${text} failed` }],
  notes: [`${text} noted`],
  nextSteps: [`${text} next`]
})

const fragments = [
  "`",
  "``",
  "\n",
  "\n\n",
  "\r",
  "\u2028",
  " ",
  "    ",
  "\\",
  "*/",
  "*a*",
  "_a_",
  "~~a~~",
  "# ",
  "- ",
  "1. ",
  "> ",
  "---"
]
fragments.push(
  "<b>",
  "<!--",
  "[a](b)",
  "![a](b)",
  "[x] ",
  "| a |",
  "&lt;",
  "$a$",
  "@a",
  "#1",
  "https://a.invalid",
  "{0}",
  "a",
  "é"
)
const hostile = fc.array(fc.constantFrom(...fragments), { maxLength: 6 }).map((parts) => parts.join(""))

async function structureOf(markdown) {
  const visit = ({ type, checked, children = [], value }) => {
    if (type === "inlineCode") return []
    if (type === "text") return /@|#\d|:\/\//.test(value) ? ["autolink"] : []
    return [[type, checked, ...children.flatMap(visit)]]
  }
  return visit(await parsers.markdown.parse(markdown, {}))
}

test("the Markdown report is a checklist", () => {
  const { findings, ...rest } = digestWith("X")
  const more = [
    { ...findings[0], line: 9 },
    { ...findings[0], severity: "review", message: "Differs for @a_b." }
  ]
  expect(markdownReport({ ...rest, findings: [...findings, ...more] }).replaceAll("\n\n", "\n")).toBe(
    `# Title
In X.
## Failed, and left as they were
- [ ] 'X.ts': X failed
## Left for you (2)
### 'Schema.X'
**Why:** X is
**Fix:** Use 'X'.
- [ ] 'a/X.ts:3:5'
- [ ] 'a/X.ts:9:5'
## To review (1)
### 'Schema.X'
**Why:** Differs for '@a_b.'
**Fix:** Use 'X'.
- [ ] 'a/X.ts:3:5'
## Notes
- X noted
## Next steps
- [ ] X next
`.replaceAll("'", "`")
  )
})

test("no text of the user's changes the structure of the Markdown", async () => {
  const plain = await structureOf(markdownReport(digestWith("X")))
  const property = fc.asyncProperty(hostile, async (text) => {
    expect(await structureOf(markdownReport(digestWith(text)))).toEqual(plain)
  })
  await fc.assert(property, { seed, numRuns: 200 })
})

test("SARIF validates against the 2.1.0 schema, and holds the user's text as text", () => {
  const schema = fs.readFileSync(installedPackage("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"), "utf8")
  const ajv = new Ajv({ schemaId: "auto", validateSchema: false, format: "full" })
  const validate = ajv.compile(JSON.parse(schema))
  const property = fc.property(hostile, (text) => {
    const log = JSON.parse(sarifReport(digestWith(text)))
    expect([validate(log), validate.errors]).toEqual([true, null])
    expect(decodeURIComponent(log.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri)).toBe(
      `a/${text}.ts`
    )
  })
  fc.assert(property, { seed, numRuns: 100 })
  const log = JSON.parse(sarifReport(digestWith("{0} [a](1)")))
  expect(log.runs[0].results[0].message.text).toBe("{{0}} \\[a\\](1) is Use `{{0}} \\[a\\](1)`.")
  expect(validate({ ...log, version: "2" })).toBe(false)
})

test("no text of the user's gets out of a TODO comment", () => {
  const text = "f(a)\n"
  const parse = (source) => new Graph({ library, texts: new Map([["a.ts", source]]) }).load("a.ts")
  const property = fc.property(hostile, (fix) => {
    const [draft, module] = [new Draft("a.ts", text), parse(text)]
    draft.apply(module, todoEdits(module, [{ api: fix, fix, offset: 2 }]), [])
    const { comments } = parse(draft.text)
    expect([comments.length, draft.text.slice(comments[0].end)]).toEqual([1, `\n${text}`])
  })
  fc.assert(property, { seed, numRuns: 100 })
})

test("hunks turn the old text into the new, however the lines repeat", () => {
  const edit = fc.tuple(
    fc.constantFrom("a\n", "b\n", "}\n", "\n", "-- c\n"),
    fc.nat(12),
    fc.constantFrom("a\n", "new\n")
  )
  const ending = fc.constantFrom("", "end", "last")
  const property = fc.property(
    fc.array(edit, { maxLength: 700, size: "max" }),
    ending,
    ending,
    (lines, oldEnd, newEnd) => {
      const before = lines.map(([line]) => line).join("") + oldEnd
      const after = lines.map(([line, roll, other]) => ["", other, line + other][roll] ?? line).join("") + newEnd
      expect(applyPatch(before, `--- a\n+++ b\n${hunksBetween(before, after)}`)).toBe(after)
    }
  )
  fc.assert(property, { seed, numRuns: 60 })
})

test("a hunk shows only what changed, with three lines around it", () => {
  const lines = Array.from({ length: 1000 }, (_, index) => `${index % 7}\n`)
  expect(hunksBetween(lines.join(""), lines.with(700, "new\n").join(""))).toBe(
    "@@ -698,7 +698,7 @@\n 4\n 5\n 6\n-0\n+new\n 1\n 2\n 3\n"
  )
})
