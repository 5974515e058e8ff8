// verify on what the codemod really writes: silent where that is exact, and loud where a mistake replaces it.
import fs from "node:fs"
import path from "node:path"
import { afterAll, beforeAll, expect, test } from "vitest"
import { v4 } from "../dist/transforms/v4/index.js"
import { beforeMistakes, mistakes, withMistakes } from "./support/mistakes.js"
import { openProject, repository } from "./support/project.js"
import { bothVersions, runVerify } from "./support/verify.js"

const folder = path.join(repository, "__testfixtures__")
const exactFixtures = v4.transforms.flatMap(({ id }) =>
  fs
    .readdirSync(path.join(folder, id))
    .filter((name) => name.endsWith(".input.ts") && !name.startsWith("reported."))
    .map((name) => [`fixtures/${id}/${name}`, fs.readFileSync(path.join(folder, id, name), "utf8")])
)

let project, schemas
beforeAll(() => {
  project = openProject({
    ...Object.fromEntries(exactFixtures),
    "exact.ts": beforeMistakes,
    "seeded.ts": beforeMistakes
  })
  project.commit()
  project.migrate()
  project.write("seeded.ts", withMistakes)
  schemas = runVerify(project, ...bothVersions).report.schemas
})
afterAll(() => project.remove())

test("raises no false alarm on the fixtures that migrate exactly", () => {
  const own = schemas.filter(({ file }) => file.startsWith("fixtures/"))
  expect(own.filter(({ status }) => status === "differ" || status === "not-loaded")).toEqual([])
  expect(own.filter(({ status }) => status === "agree").length).toBeGreaterThan(75)
})

test("catches each mistake put in place of the codemod's output, and none in that output", () => {
  const named = (file, status) =>
    schemas.filter((one) => one.file === file && one.status === status).map(({ schema }) => schema)
  const all = mistakes.map(([name]) => name)
  expect(all.length).toBeGreaterThanOrEqual(60)
  expect(named("exact.ts", "agree")).toEqual(all)
  expect(named("seeded.ts", "differ")).toEqual(all)
})
