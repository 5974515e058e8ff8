// What release 0.1.0 wrote into a repository keeps working. The fixtures are its output, unedited.
import fs from "node:fs"
import path from "node:path"
import { buildSync } from "esbuild"
import { globSync } from "tinyglobby"
import { expect, test } from "vitest"
import { built, migrate } from "./support/in-process.js"
import { createProject, repository } from "./support/project.js"
import { LEDGER, manifest, needsHelper } from "./support/sources.js"

const folder = path.join(repository, "__testfixtures__/released/0.1.0")
const read = (file) => fs.readFileSync(path.join(folder, file), "utf8")
const files = Object.fromEntries(
  globSync("**", { cwd: path.join(folder, "project"), dot: true }).map((file) => [file, read(`project/${file}`)])
)
const oldReport = JSON.parse(read("report.json"))

test("a run without --all finds nothing to do, and still lists the manual work", async () => {
  const project = createProject(files)
  const before = project.tree()
  const { findings } = await migrate(project)
  expect(project.tree()).toEqual(before)
  expect(findings).toMatchObject([{ file: "src/pretty.ts", api: "Schema.List" }])
})

test.each([
  ["v3", "^3.22.6"],
  ["v4", "^4.2.1"]
])("with effect %s installed, --all does the rest and leaves the schemas", async (installed, range) => {
  const project = createProject({ ...files, "package.json": manifest(range) }, installed)
  await migrate(project, { all: true })
  for (const file of ["src/clock.ts", "src/model.ts", "src/schema-compat.ts"])
    expect(project.read(file)).toBe(files[file])
  expect(project.read("package.json")).toBe(manifest("^4.2.1"))
  const ledger = JSON.parse(project.read(LEDGER))
  expect(ledger.version).toBe(1)
  for (const [file, [run]] of Object.entries(JSON.parse(files[LEDGER]).files))
    expect(ledger.files[file][0]).toEqual(run)

  project.install("v4")
  expect(project.typeErrors().filter((error) => !error.startsWith("src/pretty.ts"))).toEqual([])
  const contents = `import { fits } from "./src/main.js"
    import { even } from "./src/split.js"
    const booking = (guests) => ({ guests, arrival: "2024-03-01", createdAt: new Date(0), room: null })
    console.log(JSON.stringify([["2", "3", ""].map(booking).map(fits), even]))`
  const stdin = { contents, resolveDir: project.root }
  buildSync({ stdin, bundle: true, packages: "external", format: "esm", outfile: project.at("try.mjs") })
  expect(JSON.parse(project.spawn(process.execPath, ["try.mjs"]).stdout)).toEqual([[true, false, false], [2]])
})

test("its helper module, with every helper that it had, takes all of today's", () => {
  const catalog = built("transforms/effect/helpers/catalog.cjs")()
  const existing = read("every-helper.ts")
  const released = existing.match(/(?<=^export \w+ )\w+/gm)
  expect(released.filter((name) => !/^export /m.test(catalog.helpers[name]?.ts ?? ""))).toEqual([])

  const extended = built("src/index.js").helperModule(Object.keys(catalog.helpers), { existing })
  expect(extended).toContain(existing.slice(existing.indexOf("import ")))
  expect(createProject({ "schema-compat.ts": extended }, "v4").typeErrors()).toEqual([])
})

test("today's JSON report has every field of its report, with the same type", async () => {
  const fieldsOf = (value, at = "") =>
    typeof value === "object"
      ? Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, `${at}.${Array.isArray(value) ? "[]" : key}`))
      : `${at}: ${typeof value}`
  const uses =
    'Schema.List(Schema.Date), Schema.decodeSync(Schema.Literal("a", "b")), Schema.optionalWith(Count, { nullable: true })'
  const report = await migrate(createProject({ "a.ts": `${needsHelper}export const all = [${uses}]\n` }))
  expect(report.version).toBe(oldReport.version)
  expect(fieldsOf(report)).toEqual(expect.arrayContaining(fieldsOf(oldReport)))
})
