// Each note on values lists the use at which it can bite, and leaves out a like use at which it cannot.
import { beforeAll, expect, test } from "vitest"
import { notes } from "../transforms/v4/advice/notes.js"
import { migrate } from "./support/in-process.js"
import { createProject, openProject } from "./support/project.js"

const Row = "Schema.Struct({ n: Schema.optionalWith(Schema.Int, { default: () => 1 }) })"
const cases = [
  ["error-text", "Schema.decodeEither(Schema.Int)", "Schema.decodeOption(Schema.Int)"],
  ["thrown-errors", "Schema.decodeSync(Schema.Int)", "Schema.decodeEither(Schema.Int)"],
  ["equality", "Equal.equals(one, other)", "Schema.equivalence(Schema.Int)"],
  ["all-errors", 'Schema.decode(Schema.Int, { errors: "all" })', 'Schema.decode(Schema.Int, { errors: "first" })'],
  ["nan-bounds", "Schema.Number.pipe(Schema.lessThan(1))", "Schema.Int.pipe(Schema.lessThan(1))"],
  ["remainders", "Schema.Number.pipe(Schema.multipleOf(2))", "Schema.Int.pipe(Schema.multipleOf(2))"],
  ["invalid-dates", "Schema.DateFromString", "Schema.DateFromString.pipe(Schema.validDate())"],
  ["zone-names", "Schema.DateTimeUtc", "Schema.DateTimeUtcFromDate"],
  ["astral-letters", "Schema.Capitalize", "Schema.Uppercase"],
  [
    "proto-key",
    "Schema.Record({ key: Schema.String, value: Schema.Int })",
    "Schema.Record({ key: Schema.UUID, value: Schema.Int })"
  ],
  ["encoded-defaults", `Schema.encodeUnknown(${Row})`, `Schema.encode(${Row})`],
  [
    "filter-keys",
    `${Row}.pipe(Schema.filter((row) => Object.keys(row).length > 0))`,
    `${Row}.pipe(Schema.filter((row) => row.n > 0))`
  ],
  ["json-schema", "OpenApi.fromApi(api)", "HttpApi.make('api')"],
  ["json-schema", "Tool.make('add', { parameters: { n: Schema.Int } })", "Schema.Int.make(1)"],
  ["json-schema", "LanguageModel.generateObject({ schema })", "LanguageModel.generateText({})"],
  ["brand-errors", "Brand.all(A, B)", "Brand.nominal()"],
  ["hash-order", "Schema.HashSet(Schema.Int)", "Schema.Set(Schema.Int)"],
  ["void", "Schema.Void", "Schema.Undefined"]
].map(([note, bites, harmless], index) => ({ note, bites, harmless, file: `src/case-${index}.ts` }))

const source = ({ bites, harmless }) => `import { LanguageModel, Tool } from "@effect/ai"
import { HttpApi, OpenApi } from "@effect/platform"
import { Brand, Equal, Schema } from "effect"
export const harmless = ${harmless}
export const bites = ${bites}
`

let project, report
beforeAll(async () => {
  project = openProject(Object.fromEntries(cases.map((one) => [one.file, source(one)])), "none")
  report = await migrate(project)
  return project.remove
})

test("every note has a case", () => expect(new Set(cases.map(({ note }) => note))).toEqual(new Set(Object.keys(notes))))

test.for(cases)("$note has its site at $bites", ({ note, file }) => {
  const lines = project.read(file).split("\n")
  const sites = report.notes.find(({ id }) => id === note).sites.filter((site) => site.file === file)
  const declarations = sites.map(
    ({ line }) =>
      lines
        .slice(0, line)
        .findLast((text) => text.startsWith("export"))
        .split(" ")[2]
  )
  expect(new Set(declarations)).toEqual(new Set(["bites"]))
})

test("a file that only publishes an API gets the note on JSON Schema", async () => {
  const files = {
    "src/docs.ts": 'import { HttpApiSwagger } from "@effect/platform"\nexport const docs = HttpApiSwagger.layer()\n',
    "src/user.ts": 'import { Schema } from "effect"\nexport const Id = Schema.UUID\n'
  }
  const { notes: given } = await migrate(createProject(files, "none"))
  expect(given.find(({ id }) => id === "json-schema").sites).toMatchObject([{ file: "src/docs.ts", line: 2 }])
})

test.for([
  ["3.13.10", ["Schema.DateTimeUtc"]],
  ["3.16.12", []]
])("a DateTime from text without a zone, on effect %s", async ([effect, reported]) => {
  const files = {
    "package.json": JSON.stringify({ dependencies: { effect } }),
    "src/at.ts": 'import { Schema } from "effect"\nexport const At = Schema.DateTimeUtc\n'
  }
  const { findings } = await migrate(createProject(files, "none"))
  expect(findings.map(({ api }) => api)).toEqual(reported)
})

test("a place that asks for all the errors of another file's schema hears how the list differs", async () => {
  const files = {
    "src/schemas.ts": `import { Schema } from "effect"
export const Tags = Schema.Array(Schema.Int).pipe(Schema.minItems(2))
export const Pin = Schema.String.pipe(Schema.length(4), Schema.pattern(/^[0-9]+$/, { message: () => "digits" }))
export const Age = Schema.Int.annotations({ message: () => "years" })
`,
    "src/form.ts": `import { Schema } from "effect"
import { Age, Pin, Tags } from "./schemas"
export const tags = Schema.standardSchemaV1(Tags)
export const pin = Schema.decodeEither(Pin)("a", { errors: "all" })
export const age = Schema.decodeEither(Age, { errors: "all" })
export const first = Schema.decodeEither(Pin)
`
  }
  const { findings } = await migrate(createProject(files, "none"))
  expect(findings.map(({ message }) => message)).toEqual([
    expect.stringContaining("wrong count"),
    expect.stringContaining("the later ones too")
  ])
})
