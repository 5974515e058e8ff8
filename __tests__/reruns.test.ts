import fs from "node:fs"
import { expect, test } from "vitest"
import { migrate } from "./support/in-process.js"
import { createProject } from "./support/project.js"
import {
  ambiguous,
  IMPORT,
  LEDGER,
  manifest,
  migrated,
  needsAPerson,
  needsHelper,
  newCode,
  oldCode
} from "./support/sources.js"

/** What it becomes is valid v3 too, so only the ledger can tell. */
const self = (name) => `${IMPORT}\nexport const ${name} = Schema.DateFromSelf\n`

async function migratedProject(files) {
  const project = createProject(files)
  project.commit()
  await migrate(project)
  return project
}

test("a second run changes nothing, also after an edit, and still lists the manual work", async () => {
  const project = await migratedProject({
    "a.ts": self("A"),
    "b.ts": self("B"),
    "n.ts": needsHelper,
    "m.ts": needsAPerson
  })
  project.write("a.ts", `${project.read("a.ts")}export const Later = Schema.Date\n`)
  project.write("b.ts", project.read("b.ts").replaceAll("\n", "\r\n"))
  project.write("schema-compat.ts", `${project.read("schema-compat.ts")}// mine\n`)
  const before = project.tree()
  const { status, report } = project.migrate()
  expect(project.tree()).toEqual(before)
  expect([status, report.summary.changed, report.findings.map(({ file }) => file)]).toEqual([0, 0, ["m.ts"]])
})

test("a file reverted with git is migrated again, also once package.json says v4", async () => {
  const project = await migratedProject({ "a.ts": oldCode(), "b.ts": self("B"), "when.ts": ambiguous })
  project.write("package.json", manifest("^4.2.1"))
  const before = project.tree()
  project.git("checkout", "a.ts", "when.ts")
  expect(project.read("when.ts")).toBe(ambiguous)
  await migrate(project)
  expect(project.tree()).toEqual(before)
})

test("a file that failed is migrated once it is mended, also if package.json says v4 by then", async () => {
  const project = createProject({ "a.ts": oldCode(), "when.ts": `${ambiguous}(` })
  expect((await migrate(project)).summary.failed).toBe(1)
  project.write("package.json", manifest("^4.2.1"))
  project.write("when.ts", ambiguous)
  await migrate(project)
  expect(project.read("when.ts")).toBe(migrated(ambiguous))
})

test("a moved file takes its entry along, and neither it nor a copy is migrated again", async () => {
  const project = await migratedProject({ "a.ts": self("A"), "b.ts": self("B") })
  fs.renameSync(project.at("a.ts"), project.at("moved.ts"))
  project.write("copy.ts", project.read("b.ts"))
  project.write("added.ts", ambiguous)
  await migrate(project, { force: true })
  expect(["moved.ts", "copy.ts", "added.ts"].map(project.read)).toEqual([self("A"), self("B"), ambiguous].map(migrated))
  expect(Object.keys(JSON.parse(project.read(LEDGER)).files)).toEqual(["added.ts", "b.ts", "copy.ts", "moved.ts"])
})

test("a project written for v4 is left alone, with no ledger", () => {
  const project = createProject({ "package.json": manifest("^4.2.1"), "a.ts": newCode(), "when.ts": ambiguous }, "v4")
  const before = project.tree()
  expect(project.run()).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Changed 0 files/) })
  expect(project.tree()).toEqual(before)
})
