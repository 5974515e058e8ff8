// --format, with the real Prettier, Biome and dprint.
import fs from "node:fs"
import path from "node:path"
import { expect, test } from "vitest"
import { installed } from "../scripts/installed.mjs"
import { built, migrate } from "./support/in-process.js"
import { createProject } from "./support/project.js"
import { IMPORT, LEDGER, needsAPerson, needsHelper, newCode, oldCode } from "./support/sources.js"

const { migrateProject } = built("src/index.js")
const tool = (name) => path.join(installed("tools"), "node_modules", name)
const cramped = `${IMPORT}\nconst   bag = () => null; export const M = [Schema.Date,\n\n\nSchema.ReadonlyMapFromSelf(bag())]\n`

function projectWith(formatter, files) {
  const project = createProject(files)
  const link = project.at(`node_modules/${formatter}`)
  fs.mkdirSync(path.dirname(link), { recursive: true })
  if (formatter === "prettier") project.link("prettier")
  else fs.symlinkSync(tool(formatter), link, "junction")
  return project
}

test.for([
  ["prettier", ".prettierrc", () => ({ singleQuote: true }), { ".prettierignore": "src/ignored.ts\n" }],
  [
    "@biomejs/biome",
    "biome.json",
    () => ({ files: { includes: ["**", "!src/ignored.ts"] }, javascript: { formatter: { quoteStyle: "single" } } })
  ],
  [
    "dprint",
    "dprint.json",
    () => ({
      excludes: ["src/ignored.ts"],
      typescript: { quoteStyle: "alwaysSingle" },
      plugins: [tool("@dprint/typescript/plugin.wasm")]
    })
  ]
])("%s formats what changed, and the diff, the places and the ledger follow", async ([name, file, settings, more]) => {
  const untouched = "export   const a = 1\n"
  const project = projectWith(name, {
    [file]: JSON.stringify(settings()),
    "src/a b.ts": cramped,
    "src/count.ts": `\uFEFF${needsHelper}// ⚠ café\n`,
    "src/ignored.ts": oldCode(),
    "src/untouched.ts": untouched,
    ...more
  })
  project.commit()
  const dry = await migrateProject({ cwd: project.root, format: true, dryRun: true })
  expect(project.git("status", "--porcelain").stdout).toBe("")
  const { report } = project.migrate("--format")
  expect(dry.report).toEqual(report)
  for (const { file: changed, after } of dry.changes) expect(fs.readFileSync(changed, "utf8")).toBe(after)

  expect(project.read("src/a b.ts")).toMatch(/^import \{ Schema \} from 'effect';\nconst bag = \(\) => null;\n/)
  expect(project.read("src/schema-compat.ts")).toContain("from 'effect';")
  expect(project.read("src/count.ts")).toMatch(/^\uFEFFimport[^]*\/\/ ⚠ café\n$/)
  expect([project.read("src/ignored.ts"), project.read("src/untouched.ts")]).toEqual([newCode(), untouched])
  const { line, column } = report.findings.find(({ severity }) => severity === "manual")
  expect(
    project
      .read("src/a b.ts")
      .split("\n")
      [line - 1].slice(column - 1)
  ).toMatch(/^Schema\.ReadonlyMapFromSelf/)

  // The ledger knows the formatted text as the run's own, so no commit is needed in between.
  const tree = project.tree()
  expect(project.run("--format").status).toBe(0)
  expect(project.tree()).toEqual(tree)
  expect(project.run("--all").status).toBe(0)
})

test("a formatter that fails leaves the file migrated, and is named", async () => {
  const project = projectWith("prettier", { ".prettierrc": '{ "tabWidth": "wide" }', "a.ts": oldCode() })
  const report = await migrate(project, { format: true })
  expect(project.read("a.ts")).toBe(newCode())
  expect(report.notes.find(({ id }) => id === "not-formatted")).toMatchObject({
    message: expect.stringMatching(/a\.ts: Prettier: Invalid .*tabWidth/),
    sites: [{ file: "a.ts" }]
  })
})

test("without a formatter, nothing is changed", () => {
  const project = createProject({ "a.ts": needsAPerson })
  expect(project.run("--format")).toMatchObject({ status: 2, stderr: expect.stringContaining("no Prettier, Biome") })
  expect([project.read("a.ts"), project.exists(LEDGER)]).toEqual([needsAPerson, false])
})
