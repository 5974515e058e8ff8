import fs from "node:fs"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { cli, createProject, openProject } from "./support/project.js"
import { errorsOf, filesWith, IMPORT, migrated, needsHelper, oldCode } from "./support/sources.js"

const REQUIRE = 'const { Schema } = require("effect")'
const cjs = (text) => text.replace("export const A", "exports.A")
const utf16be = (text) => Buffer.from(text, "utf16le").swap16()
const utf32le = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer)
const accented = `// café, 10 £\n${oldCode()}export const s = "Ångström"\n`

/** File name to its text, and how that is stored. */
const files = {
  "kinds/a.ts": [`${oldCode()}export const cast = <T>(x: unknown) => <T>x\n`],
  "kinds/b.tsx": [`${oldCode()}export const View = <T,>(p: T) => <p title="x">{String(p)}</p>\n`],
  "kinds/c.mts": [oldCode()],
  "kinds/d.cts": [oldCode("A", 'import Schema = require("effect/Schema")')],
  "kinds/e.js": [`#!/usr/bin/env node\n${oldCode()}export const view = <p>JSX in a .js file</p>\n`],
  "kinds/f.jsx": [`${oldCode()}export default () => <></>\n`],
  "kinds/g.mjs": [oldCode("A", 'const { Schema } = await import("effect")')],
  "kinds/h.cjs": [cjs(oldCode("A", REQUIRE))],
  "kinds/types.d.ts": [`${IMPORT}\nexport const a: typeof Schema.Date\nexport const b: typeof Schema.DateFromSelf\n`],
  "kinds/decorators.ts": [
    `${oldCode()}@sealed export class C { @field accessor x = 1; constructor(@inject(A) a) {} }\n`
  ],
  "kinds/old-decorators.ts": [`${oldCode()}export class C { @registry().of[0] x = 1 }\n`],
  ".storybook/preview.ts": [oldCode()],
  "bytes/bom.ts": [`\uFEFF${accented}`],
  "bytes/crlf.ts": [accented.replaceAll("\n", "\r\n")],
  "bytes/cr.ts": [accented.replaceAll("\n", "\r")],
  "bytes/mixed.ts": [accented.replace("\n", "\r\n").replace(/\n$/, "")],
  "bytes/utf16le.ts": [`\uFEFF${accented}// 𝒳 \u0A0A\r\n`, (text) => Buffer.from(text, "utf16le")],
  "bytes/utf16be.ts": [`\uFEFF${accented}`, utf16be],
  "bytes/utf16-unmarked.ts": [accented, (text) => Buffer.from(text, "utf16le")],
  "bytes/utf32.ts": [`\uFEFF${accented}`, utf32le],
  "bytes/latin1.ts": [`${accented}// \x80\x85\x93\xFF\n`, (text) => Buffer.from(text, "latin1")],
  "bytes/marked-but-latin1.ts": [`\xEF\xBB\xBF${accented}`, (text) => Buffer.from(text, "latin1")],
  "names/with space/a b.ts": [oldCode()],
  "names/[id]/(group)/$slug.ts": [oldCode()],
  "names/données/é.ts": [oldCode()],
  "names/$(touch pwned); `touch pwned`.ts": [oldCode()],
  'names/quote"back\\slash\ttab\nline.ts': [oldCode()],
  "names/-dash.ts": [oldCode()]
}
const stored = ([text, store = Buffer.from], edit = (same) => same) => store(edit(text))
const contents = Object.fromEntries(Object.entries(files).map(([name, file]) => [name, stored(file)]))

describe("every kind of file, encoding and name", () => {
  let real, patched, report
  beforeAll(() => {
    ;[real, patched] = [0, 1].map(() => openProject({ ...contents, "src/count.ts": needsHelper }))
    for (const project of [real, patched]) {
      fs.chmodSync(project.at("kinds/e.js"), 0o755)
      project.commit()
    }
    fs.chmodSync(real.at("kinds/a.ts"), 0o640)
    report = real.migrate().report
  })
  afterAll(() => [real, patched].forEach((project) => project.remove()))

  test.each(Object.keys(files))("%j is migrated, with every other byte kept", (name) => {
    expect(errorsOf(report)[name]).toBeUndefined()
    expect(fs.readFileSync(real.at(name)).toString("latin1")).toBe(stored(files[name], migrated).toString("latin1"))
  })

  test("modes are kept, and no name is run as a command", () => {
    expect(["kinds/e.js", "kinds/a.ts"].map((name) => fs.statSync(real.at(name)).mode & 0o777)).toEqual([0o755, 0o640])
    expect(Object.keys(real.tree()).filter((name) => /(^|\/)pwned$/.test(name))).toEqual([])
  })

  test("the dry run writes nothing, and `git apply` makes the same tree of its diff", () => {
    const before = patched.tree()
    const { stdout, stderr } = patched.spawn(process.execPath, [cli, "--dry-run"], { encoding: "buffer" })
    expect(patched.tree()).toEqual(before)
    expect(String(stderr)).toMatch(/^Would change/)
    expect(patched.spawn("git", ["apply"], { input: stdout })).toMatchObject({ status: 0 })
    expect(patched.tree()).toEqual(real.tree())
    expect(Object.keys(real.tree())).toEqual(expect.arrayContaining([".schema-codemod.json", "src/schema-compat.ts"]))
    expect(fs.statSync(patched.at("kinds/e.js")).mode & 0o777).toBe(0o755)
  })

  test("a second run changes nothing", () => {
    const before = real.tree()
    expect(real.migrate().report.summary).toMatchObject({ changed: 0, failed: 0 })
    expect(real.tree()).toEqual(before)
  })
})

test("plain scripts get a helper module that Node can load, beside the TypeScript one", () => {
  const use = (head) => `${head}\nconsole.log(Schema.decodeUnknownOption(Schema.NumberFromString)("abc")._tag)\n`
  const project = createProject({
    "src/count.ts": needsHelper,
    "scripts/modern.js": use(IMPORT),
    "scripts/classic.cjs": use(REQUIRE),
    "untyped/package.json": "{}",
    "untyped/lib/classic.js": use(REQUIRE)
  })
  expect(filesWith(project.migrate().report, "created").sort()).toEqual([
    "src/schema-compat.cjs",
    "src/schema-compat.mjs",
    "src/schema-compat.ts",
    "untyped/lib/schema-compat.js"
  ])
  project.install("v4")
  project.write(
    "all.mjs",
    ["scripts/modern.js", "scripts/classic.cjs", "untyped/lib/classic.js"]
      .map((file) => `await import("./${file}")`)
      .join("\n")
  )
  expect(project.spawn(process.execPath, ["all.mjs"]).stdout).toBe("None\nNone\nNone\n")
})
