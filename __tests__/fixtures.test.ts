// Each fixture's input compiles on v3 and its output on v4, and both are run and compared.
// A fixture named `reported` is the exception: what it gets wrong must be in its findings file. `-u` rewrites both.
import fs from "node:fs"
import path from "node:path"
import { beforeAll, expect, test } from "vitest"
import { migrateProject } from "../dist/src/index.js"
import { v4 } from "../dist/transforms/v4/index.js"
import { withoutLayout } from "./support/layout.js"
import { createProject, repository } from "./support/project.js"
import { faultsOf, noFaults, tryMigration } from "./support/trial.js"

const folder = path.join(repository, "__testfixtures__")
// ONLY=<pattern> takes just the transforms that match.
const ids = v4.transforms.map(({ id }) => id).filter((id) => new RegExp(process.env.ONLY ?? "").test(id))
const fixtures = ids.flatMap((id) =>
  fs
    .readdirSync(path.join(folder, id))
    .filter((name) => name.endsWith(".input.ts"))
    .map((name) => `${id}/${name.replace(".input.ts", "")}`)
)
const isReported = (name) => name.endsWith("/reported")
const sourcesOf = (names) =>
  Object.fromEntries(
    names.map((name) => [`src/${name}.ts`, fs.readFileSync(path.join(folder, `${name}.input.ts`), "utf8")])
  )

let trial
beforeAll(() => {
  trial = tryMigration(sourcesOf(fixtures), { inputs: 400 })
})

test("the helpers compile on 4.0.0 and 4.2.1", () => expect(trial.helperErrors).toEqual([]))

test.for(fixtures.filter((name) => !isReported(name)))("%s migrates exactly", async (name) => {
  const outcome = trial.outcomes[`src/${name}.ts`]
  await expect(outcome.output).toMatchFileSnapshot(path.join(folder, `${name}.output.ts`))
  expect({ ...faultsOf(outcome), findings: outcome.findings }).toEqual({ ...noFaults, findings: [] })
  expect(outcome.valuesAfter).toEqual(outcome.valuesBefore)
})

test.for(fixtures.filter(isReported))("%s", async (name) => {
  const { output, findings, errorsBefore, isStable } = trial.outcomes[`src/${name}.ts`]
  const listed = findings.map(({ line, column, severity, api }) => `${line}:${column} ${severity} ${api}\n`)
  await expect(output).toMatchFileSnapshot(path.join(folder, `${name}.output.ts`))
  await expect(listed.join("")).toMatchFileSnapshot(path.join(folder, `${name}.findings.txt`))
  expect({ errorsBefore, isStable }).toEqual({ errorsBefore: [], isStable: true })
})

const NEEDS_TYPES = ["either-to-result/reads", "transformations/loose"]

test.for(ids)("%s first, then the rest, gives the same code as one run", async (id) => {
  const names = fixtures.filter((name) => !isReported(name) && !NEEDS_TYPES.includes(name))
  const project = createProject(sourcesOf(names), "none")
  await migrateProject({ cwd: project.root, only: [id] })
  await migrateProject({ cwd: project.root })
  const pairs = names.map((name) => [project.read(`src/${name}.ts`), trial.outcomes[`src/${name}.ts`].output])
  const unequal = pairs.filter(([inParts, whole]) => inParts !== whole)
  const [inParts, whole] = await Promise.all([0, 1].map((side) => withoutLayout(unequal.map((pair) => pair[side]))))
  expect(inParts).toEqual(whole)
})
