// The example of every rule, as MIGRATIONS.md shows it, compiles and behaves the same on both versions.
import { Schema } from "effect-v3"
import { beforeAll, describe, expect, test } from "vitest"
import { entriesOf, exampleSource } from "../dist/lib/src/docs/entries.js"
import { v4 } from "../dist/transforms/v4/index.js"
import { faultsOf, noFaults, tryMigration } from "./support/trial.js"

const examples = entriesOf(v4)
  .filter(({ example, transform }) => example !== undefined && new RegExp(process.env.ONLY ?? "").test(transform.id))
  .map((entry, index) => ({ ...entry, file: `src/example-${index}.ts` }))
const sources = Object.fromEntries(examples.map((entry) => [entry.file, exampleSource(entry)]))

describe("with helpers", () => {
  let trial
  beforeAll(() => {
    trial = tryMigration(sources, { inputs: 120 })
  })

  test("the helpers compile on 4.0.0 and 4.2.1", () => expect(trial.helperErrors).toEqual([]))

  test.for(examples)("$api: $example", ({ file }) => {
    const outcome = trial.outcomes[file]
    const mayDiffer = outcome.findings.length > 0
    expect(outcome.findings.filter(({ severity }) => severity === "manual")).toEqual([])
    expect({ ...faultsOf(outcome), ...(mayDiffer && { differences: [] }) }, outcome.output).toEqual(noFaults)
    expect(mayDiffer ? typeof outcome.valuesAfter : outcome.valuesAfter).toEqual(
      mayDiffer ? "object" : outcome.valuesBefore
    )
  })
})

test("each side of a built-in, taken alone, behaves as before or is reported", () => {
  const constants = Object.keys(Schema).filter((name) => Schema.isSchema(Schema[name]) && Schema[name].from)
  const calls = [
    ...["Option", "Chunk", "NonEmptyChunk", "HashSet", "Redacted", "ArrayEnsure"].map((name) => `${name}(Schema.Int)`),
    ...["head", "headNonEmpty", "headOrElse"].map((name) => `${name}(Schema.NonEmptyArray(Schema.Int))`),
    "Either({ right: Schema.String, left: Schema.Number })",
    "Struct({ body: Schema.Unknown })",
    "Array(Schema.Int).pipe(Schema.head)",
    "Data(Schema.Struct({ id: Schema.Int }))",
    "EitherFromUnion({ right: Schema.String, left: Schema.Number })",
    "parseNumber(Schema.Trim)",
    "Date.annotations({ title: 'When' })"
  ]
  const reads = [...constants, ...calls].flatMap((schema) => [
    `${schema}.from`,
    `${schema}.to`,
    `${schema}.pipe(Schema.encodedSchema)`,
    `${schema}.pipe(Schema.encodedBoundSchema)`,
    `${schema}.pipe(Schema.typeSchema)`
  ])
  const source = (read) => `import { Schema } from "effect"\nexport const side = Schema.${read}\n`
  const files = Object.fromEntries(reads.map((read, index) => [`src/side-${index}.ts`, source(read)]))
  const { outcomes } = tryMigration(files, { inputs: 40 })
  const unreported = Object.values(outcomes).filter(
    ({ errorsBefore, findings }) => errorsBefore.length === 0 && findings.length === 0
  )
  expect(unreported.length).toBeGreaterThan(40)
  for (const outcome of unreported) expect.soft(faultsOf(outcome), outcome.output).toEqual(noFaults)
})

test("--prefer idiomatic writes no helper, and reports each example that would need one", async () => {
  const { migrateSource } = await import("../dist/src/index.js")
  for (const source of Object.values(sources)) {
    const faithful = await migrateSource(source)
    const idiomatic = await migrateSource(source, { prefer: "idiomatic" })
    expect(idiomatic.helpers, source).toEqual([])
    expect(idiomatic.findings.length > 0 || idiomatic.code === faithful.code, idiomatic.code).toBe(true)
  }
})
