// What a user sees in a window of 100 columns and 30 rows.
import fs from "node:fs"
import path from "node:path"
import { expect, test } from "vitest"
import { built } from "./support/in-process.js"
import { cli, createProject } from "./support/project.js"
import { IMPORT, needsAPerson } from "./support/sources.js"

const { terminalReport } = built("src/report/terminal.js")
const { codeFrame } = built("src/report/screen.js")
const terminal = new URL("support/terminal.mjs", import.meta.url).href
const onTerminal = (project, ...args) =>
  project.spawn(process.execPath, ["--import", terminal, cli, ...args], { env: { NO_COLOR: "1" } })
const tooWide = (text) => text.split("\n").filter((line) => line.length > 100)
const words = (text) => text.split(/\s+/)

const gone = [
  "List",
  "SortedSet",
  "FiberId",
  "BetweenSchemaId",
  "Config",
  "serializableSchema",
  "PropertySignatureTypeId"
]
const troubled = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `src/f${index}.ts`,
      `${needsAPerson}Schema.decodeSync(Schema.String)\n${gone.map((name) => `Schema.${name}\n`).join("")}`
    ])
  )

test("a finding has its cause, its fix, a place to click and the line of code; so has a parse error", () => {
  const project = createProject({ "a.ts": needsAPerson, "broken.ts": `${IMPORT}\nconst = 1\n` })
  const { stdout } = onTerminal(project)
  expect(stdout).toContain("  broken.ts:2:7: Unexpected token\n")
  expect(stdout).toContain(
    "      a.ts:4:18\n      > 4 | export const M = Schema.ReadonlyMapFromSelf(bag())\n          |                  ^\n"
  )
  expect(stdout).not.toContain("cut short")
})

test("a long report is cut to two screens, and all of it is kept in a file", () => {
  const project = createProject(troubled(12))
  const whole = project.run("--check").stdout
  expect(whole).toContain("src/f11.ts:4:18")
  expect(onTerminal(project, "--check").stdout).toMatch(/cut short\. For all of it, add `--report review\.html`/)

  const { stdout } = onTerminal(project)
  expect(stdout.split("\n").length).toBeLessThanOrEqual(64)
  expect(tooWide(stdout)).toEqual([])
  expect(stdout).toMatch(/Left for you[^]*Notes[^]*12 places: src\/f0\.ts:\d+:\d+[^]*Next steps/)
  const [, file] = /All of it is in\s(.*)\.\n$/.exec(stdout)
  const kept = fs.readFileSync(file, "utf8")
  fs.rmSync(path.dirname(file), { recursive: true })
  for (const [place] of whole.matchAll(/src\/f\d+\.ts:\d+:\d+/g)) expect(kept).toContain(place)
})

test.for([["list"], ["explain", "optionalWith"]])("%s wraps between words, under its indent", (args) => {
  const project = createProject({}, "none")
  const [wrapped, piped] = [onTerminal(project, ...args).stdout, project.run(...args).stdout]
  expect(tooWide(piped)).not.toEqual([])
  expect(tooWide(wrapped)).toEqual([])
  expect(words(wrapped)).toEqual(words(piped))
  expect(wrapped.match(/^\S/gm)).toEqual(piped.match(/^\S/gm))
})

test.for([
  [["--only", "wire-format"], /Did you mean wire-formats\?/],
  [["--skip", "pakages,core"], /Unknown transform "pakages"/],
  [["explain", "optionalWiht"], /Did you mean Schema\.optionalWith\?/],
  [["--froce"], /^error: unknown option '--froce'\n\(Did you mean --force\?\)\nRun with --help for the options\.\n$/]
])("%j gets a hint", ([args, hint]) => {
  expect(createProject({}, "none").run(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(hint) })
})

test("an urgent finding leads, however many others there are", () => {
  const finding = { file: "a.ts", line: 1, column: 1, severity: "manual", message: "Gone.", fix: "Mend it." }
  const findings = [
    ...Array.from({ length: 99 }, () => ({ ...finding, api: "Other" })),
    { ...finding, api: "Guard", urgent: true }
  ]
  const colours = new Proxy({}, { get: () => String })
  const report = terminalReport({ headline: "Done.", findings }, colours, { columns: 100, rows: 30 }, () => "")
  expect(report).toMatch(/^Done\.\n\nFirst: could open an endpoint or expose a secret \(1\)\n {2}Guard/)
})

test("a frame of a long line keeps the caret under its column, and holds no control character", () => {
  const line = `\t${"a, ".repeat(200)}\u001bhere${", b".repeat(200)}`
  const [code, caret] = codeFrame(`\uFEFFfirst\r\n${line}\r\n`, 2, line.indexOf("here") + 1, { columns: 100 })
  expect(code.slice(caret.indexOf("^") - 6)).toMatch(/^\\u001bhere/)
  expect(code.length).toBeLessThan(94)
})
