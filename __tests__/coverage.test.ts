import fs from "node:fs"
import { describe, expect, test } from "vitest"
import { entriesOf } from "../dist/lib/src/docs/entries.js"
import { migrationPages } from "../dist/lib/src/docs/migrations-page.js"
import { v4 } from "../dist/transforms/v4/index.js"
import { dataFile, readV3, readV4, render, schemaModules } from "../scripts/effect-exports.mjs"
import { createProject } from "./support/project.js"

const [v3Exports, v4Exports] = [readV3(), readV4()]
const entries = entriesOf(v4)

describe("every export of effect 3 is rewritten, known to be unchanged, or reported with advice", () => {
  const constants = v4.transforms.flatMap(({ rules = {} }) => Object.keys(rules).filter((api) => rules[api].isConstant))
  const accounted = new Set([
    ...v4.unchanged,
    ...entries.map(({ api, isType }) => (isType ? api.replace(".", ".:") : api)),
    ...constants.map((api) => api.replace(".", ".:"))
  ])

  test.for(schemaModules)("%s", (module) => {
    expect(v3Exports[module].length).toBeGreaterThan(2)
    expect(v3Exports[module].filter((name) => !accounted.has(`${module}.${name}`))).toEqual([])
  })
})

test("what is listed as unchanged exists in effect 4", () => {
  const exists = (api) => v4Exports[api.slice(0, api.indexOf("."))].includes(api.slice(api.indexOf(".") + 1))
  expect(v4.unchanged.filter((api) => !exists(api))).toEqual([])
})

test("the table of exports matches the installed versions (node scripts/effect-exports.mjs)", () => {
  expect(fs.readFileSync(dataFile, "utf8")).toBe(render(v3Exports, v4Exports))
})

const read = (file) => fs.readFileSync(new URL(`../${file}`, import.meta.url), "utf8")

test("MIGRATIONS.md and its pages match the rules (npm run docs)", async () => {
  for (const [file, text] of Object.entries(await migrationPages())) expect(read(file), file).toBe(text)
})

test("MIGRATIONS.md keeps its released anchors", () => {
  const page = read("MIGRATIONS.md")
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-")
  const anchors = Array.from(page.matchAll(/^#+ (.*)|<a id="(.*?)"/gm), ([, heading, id]) => id ?? slug(heading))
  const released = read("__testfixtures__/released/anchors.txt").trim().split("\n")
  expect(released.filter((anchor) => !anchors.includes(anchor))).toEqual([])
})

describe("explain", () => {
  test("shows before, after and what can differ", () => {
    const { status, stdout } = createProject({}).run("explain", "NumberFromString")
    expect(status).toBe(0)
    expect(stdout).toMatch(/before +Schema\.NumberFromString\n +after +SchemaCompat\.NumberFromString\n +differs .*NaN/)
  })

  test("says so of an API that is unchanged", () => {
    expect(createProject({}).run("explain", "Schema.NullOr").stdout).toContain("unchanged")
  })

  test("refuses an unknown name, and suggests similar ones", () => {
    const { status, stderr } = createProject({}).run("explain", "minlen")
    expect(status).toBe(2)
    expect(stderr).toContain("Schema.minLength")
  })
})
