import fc from "fast-check"
import { beforeAll, expect, test } from "vitest"
import { randomSchema } from "./support/random-schemas.js"
import { faultsOf, noFaults, tryMigration } from "./support/trial.js"

// SEED=7 RUNS=500 explores further.
const { SEED = "1", RUNS = "120" } = process.env
const schemas = fc
  .sample(randomSchema, { seed: Number(SEED), numRuns: Number(RUNS) })
  .map((code, index) => ({ code, file: `src/random-${index}.ts` }))

let outcomes
beforeAll(() => {
  const sources = schemas.map(({ code, file }) => [
    file,
    `import { pipe, Schema as S } from "effect"\nexport const Random = ${code}\n`
  ])
  outcomes = tryMigration(Object.fromEntries(sources), { inputs: 150 }).outcomes
})

test.for(schemas)("behaves as before or is reported: $code", ({ code, file }) => {
  const outcome = outcomes[file]
  const excused = outcome.findings.length > 0 && { differences: [], errorsAfter: [] }
  expect({ ...faultsOf(outcome), ...excused }, `${code}\n${outcome.output}`).toEqual(noFaults)
})

test("nine in ten are exact, with no finding", () => {
  const exact = Object.values(outcomes).filter(({ findings, agreeing }) => findings.length === 0 && agreeing === 1)
  expect(exact.length / schemas.length).toBeGreaterThanOrEqual(0.9)
})
