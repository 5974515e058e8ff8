import fs from "node:fs"
import fc from "fast-check"
import { beforeAll, expect, test } from "vitest"
import { probedModule } from "./support/random-inputs.js"
import { randomSchema } from "./support/random-schemas.js"
import { faultsOf, noFaults, tryMigration } from "./support/trial.js"

// SEED=7 RUNS=500 explores further.
const { SEED = "1", RUNS = "120" } = process.env
const schemas = fc
  .sample(randomSchema, { seed: Number(SEED), numRuns: Number(RUNS) })
  .map((code, index) => ({ code, file: `src/random-${index}.ts` }))

let outcomes
beforeAll(() => {
  const sources = schemas.map(({ code, file }) => [file, probedModule(code, { seed: Number(SEED), numRuns: 25 })])
  const probe = fs.readFileSync(new URL("../__testfixtures__/random/probe.ts", import.meta.url), "utf8")
  outcomes = tryMigration({ ...Object.fromEntries(sources), "src/probe.ts": probe }, { inputs: 150 }).outcomes
})

/** v4 also shows a message in places where v3 ignored it, such as on a union. Only a lost one is a fault. */
const withoutGainedMessages = (after, before) => ({
  ...after,
  observe: after.observe?.map((seen, index) => ({
    ...seen,
    messages: seen.messages.filter((message) => before.observe[index].messages.includes(message))
  }))
})

/** The others are about the list of errors that the probe asks for. */
const isInSchema = ({ api }) => api !== "Schema.decodeUnknownEither"

test("the probe itself migrates with no finding", () => {
  const outcome = outcomes["src/probe.ts"]
  expect({ ...faultsOf(outcome), findings: outcome.findings }).toEqual({ ...noFaults, findings: [] })
})

test.for(schemas)("behaves as before or is reported: $code", ({ code, file }) => {
  const outcome = outcomes[file]
  const { findings, output, valuesBefore, valuesAfter } = outcome
  const excused = findings.some(isInSchema) && { differences: [], errorsAfter: [] }
  const differences = outcome.differences.filter(
    (schema) => findings.length === 0 || schema.differences.some(({ aspect }) => aspect !== "message")
  )
  expect({ ...faultsOf(outcome), differences, ...excused }, `${code}\n${output}`).toEqual(noFaults)
  expect(
    findings.length > 0 ? valuesBefore : withoutGainedMessages(valuesAfter, valuesBefore),
    `${code}\n${output}`
  ).toEqual(valuesBefore)
})

test("nine in ten are exact, with no finding", () => {
  const exact = Object.values(outcomes).filter(({ findings, agreeing }) => !findings.some(isInSchema) && agreeing === 1)
  expect(exact.length / schemas.length).toBeGreaterThanOrEqual(0.9)
})
