// Names of Effect that both versions have, with other arguments or another meaning.
import { expect, test } from "vitest"
import { migrate } from "./support/in-process.js"
import { createProject } from "./support/project.js"

const partition = "export const [first, second] = Effect.runSync(Effect.partition([1], Effect.succeed))\n"
const beside = (use) => `import { Effect, Schedule } from "effect"\nexport const use = ${use}\n${partition}`

const forms = {
  when: ["Effect.when(Effect.void, () => true)", "Effect.when(Effect.void, Effect.succeed(true))"],
  catchTag: ['Effect.catchTag("A", "B", Effect.succeed)', 'Effect.catchTag(["A", "B"], Effect.succeed)'],
  reduce: ["Effect.reduce([1], 0, Effect.succeed)", "Effect.reduce([1], () => 0, Effect.succeed)"],
  upTo: ['Schedule.upTo("1 second")', "Schedule.upTo({ times: 1 })"]
}

test("the form of one call says whether `Effect.partition` beside it is reversed", async () => {
  const sources = Object.entries(forms).flatMap(([name, uses]) =>
    uses.map((use, index) => [`src/${name}-v${index + 3}.ts`, beside(use)])
  )
  const project = createProject(Object.fromEntries(sources))
  await migrate(project, { all: true })
  const filesWhere = (holds) =>
    sources.filter(([file, source]) => holds(project.read(file), source)).map(([file]) => file)
  const filesOf = (version) => Object.keys(forms).map((name) => `src/${name}-${version}.ts`)
  expect(filesWhere((text) => text.includes("[second, first]"))).toEqual(filesOf("v3"))
  expect(filesWhere((text, source) => text === source)).toEqual(filesOf("v4"))
})
