// The fixtures and rule examples of a migration: each compiles and runs on both versions, to the same values.
// In a fixture whose name starts with `reported`, what differs must be in its findings file. `-u` rewrites the outputs.
// One whose name starts with `typed` is only compiled, since it cannot be loaded by itself.
// ONLY=<pattern> takes just the transforms, or `transform/fixture` names, that match.
import fs from "node:fs"
import path from "node:path"
import { beforeAll, expect, onTestFinished, test } from "vitest"
import { built, migrate } from "./in-process.js"
import { withoutLayout } from "./layout.js"
import { openProject, repository } from "./project.js"
import { faultsOf, noFaults, tryMigration } from "./trial.js"

const { entriesOf, exampleSource } = built("src/docs/entries.js")
const folder = path.join(repository, "__testfixtures__")
const only = new RegExp(process.env.ONLY ?? "")

/** `open` makes the project that the sources are put in. */
export function testFixtures(migration, open = openProject) {
  const fixtures = migration.transforms
    .flatMap(({ id }) => fs.readdirSync(path.join(folder, id)).map((name) => `${id}/${name}`))
    .filter((name) => name.endsWith(".input.ts") && only.test(name))
    .map((name) => name.replace(".input.ts", ""))
  const isReported = (name) => name.includes("/reported")
  const exact = fixtures.filter((name) => !isReported(name))
  const sourcesOf = (names) =>
    Object.fromEntries(
      names.map((name) => [`src/${name}.ts`, fs.readFileSync(path.join(folder, `${name}.input.ts`), "utf8")])
    )
  const examples = entriesOf(migration)
    .filter(({ example, transform }) => example !== undefined && only.test(transform.id))
    .map((entry, index) => ({ ...entry, file: `src/example-${index}.ts` }))

  let trial
  beforeAll(() => {
    const sources = {
      ...sourcesOf(fixtures),
      ...Object.fromEntries(examples.map((each) => [each.file, exampleSource(each)]))
    }
    trial = tryMigration(sources, { args: ["--all"], verifies: false, open })
  })

  test("the helpers compile on 4.0.0 and 4.2.1", () => expect(trial.helperErrors).toEqual([]))

  test.for(exact)("%s migrates exactly", async (name) => {
    const outcome = trial.outcomes[`src/${name}.ts`]
    await expect(outcome.output).toMatchFileSnapshot(path.join(folder, `${name}.output.ts`))
    const { runs, ...faults } = faultsOf(outcome)
    const isTyped = name.includes("/typed")
    expect({ ...faults, runs: isTyped || runs, findings: outcome.findings }).toEqual({ ...noFaults, findings: [] })
    expect(isTyped || outcome.valuesAfter).toEqual(isTyped || outcome.valuesBefore)
  })

  test.for(fixtures.filter(isReported))("%s", async (name) => {
    const { output, findings, errorsBefore, isStable } = trial.outcomes[`src/${name}.ts`]
    const listed = findings.map(({ line, column, severity, api }) => `${line}:${column} ${severity} ${api}\n`)
    await expect(output).toMatchFileSnapshot(path.join(folder, `${name}.output.ts`))
    await expect(listed.join("")).toMatchFileSnapshot(path.join(folder, `${name}.findings.txt`))
    expect({ errorsBefore, isStable }).toEqual({ errorsBefore: [], isStable: true })
  })

  test.for(examples)("$api: $example", ({ file }) => {
    const outcome = trial.outcomes[file]
    expect(outcome.findings.filter(({ severity }) => severity === "manual")).toEqual([])
    expect(faultsOf(outcome), outcome.output).toEqual(noFaults)
    const mayDiffer = outcome.findings.length > 0
    expect(mayDiffer || outcome.valuesAfter, outcome.output).toEqual(mayDiffer || outcome.valuesBefore)
  })

  test.for(["schema", migration.id])("%s first, then the rest, gives the same code as one run", async (first) => {
    const project = open(sourcesOf(exact))
    onTestFinished(project.remove)
    await migrate(project, { only: [first] })
    await migrate(project, { all: true })
    const pairs = exact.map((name) => [project.read(`src/${name}.ts`), trial.outcomes[`src/${name}.ts`].output])
    const unequal = pairs.filter(([inParts, whole]) => inParts !== whole)
    const [inParts, whole] = await Promise.all([0, 1].map((side) => withoutLayout(unequal.map((pair) => pair[side]))))
    expect(inParts).toEqual(whole)
  })
}
