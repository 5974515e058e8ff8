// --builtin, and the report's list of the helpers in use.
import fs from "node:fs"
import path from "node:path"
import { expect, test } from "vitest"
import { built, migrate } from "./support/in-process.js"
import { createProject, repository } from "./support/project.js"
import { IMPORT, needsHelper } from "./support/sources.js"

const { gaps } = built("transforms/effect/helpers/gaps.js")
const { helperModule } = built("src/index.js")
const MODULE = "src/schema-compat.ts"
const HELPERS = 'import * as SchemaCompat from "./schema-compat.js"'
const order = `${IMPORT}
export const Order = Schema.Struct({ a: Schema.NumberFromString, b: Schema.NumberFromString, at: Schema.DateFromNumber })\n`

test("the report lists each helper in use, with its count, its nearest built-in and where they differ", () => {
  const project = createProject({
    "src/a.ts": order,
    "src/b.ts": `${IMPORT}\nexport const B = Schema.BooleanFromUnknown\n`
  })
  const { report, stdout } = project.migrate()
  expect(report.helpers).toEqual([
    {
      name: "NumberFromString",
      count: 2,
      builtin: "Schema.NumberFromString",
      differs: expect.stringContaining('"abc"')
    },
    { name: "BooleanFromUnknown", count: 1, differs: "Any value, decoded to whether it is truthy." },
    {
      name: "DateFromNumber",
      count: 1,
      builtin: "Schema.DateFromMillis",
      differs: expect.stringContaining("fractional")
    }
  ])
  expect(stdout).toContain('  - `NumberFromString` (2), nearest `Schema.NumberFromString`: v4 decodes "abc"')
})

test("it takes the built-in for the named helpers alone, in one run or in a later one", async () => {
  const [atOnce, later] = [createProject({ "src/a.ts": order }), createProject({ "src/a.ts": order })]
  const { report } = atOnce.migrate("--builtin", "NumberFromString")
  expect(atOnce.read("src/a.ts")).toContain("b: Schema.NumberFromString, at: SchemaCompat.DateFromNumber")
  expect(report.findings).toMatchObject([{ severity: "review" }, { message: gaps.NumberFromString.differs }])

  later.commit()
  await migrate(later)
  expect((await migrate(later, { builtins: ["NumberFromString"] })).findings).toEqual(report.findings)
  expect(["src/a.ts", MODULE].map(later.read)).toEqual(["src/a.ts", MODULE].map(atOnce.read))
  expect((await migrate(later, { builtins: ["NumberFromString"] })).summary.changed).toBe(0)

  expect(later.run("--builtin", "DateFromNumber").stdout).toContain(`Delete ${MODULE}`)
  expect(later.read("src/a.ts") + later.read(MODULE)).not.toMatch(/SchemaCompat|^export const Date|^import .*Getter/m)
})

test("a helper that the user has edited stays, and so does one that a file outside the run uses", async () => {
  const project = createProject({
    "src/a.ts": order,
    "src/b.ts": `${IMPORT}\nexport const B = Schema.DateFromNumber\n`
  })
  await migrate(project)
  const edited = project.read(MODULE).replace(/export const NumberFromString\b/, "// Ours now.\n$&")
  project.write(MODULE, edited)
  const report = await migrate(project, {
    paths: ["src/a.ts", MODULE],
    builtins: ["NumberFromString", "DateFromNumber"]
  })
  expect(project.read("src/a.ts")).toContain("b: SchemaCompat.NumberFromString, at: Schema.DateFromMillis")
  expect(project.read(MODULE)).toBe(edited)
  expect(report.findings[0].message).toContain("You have edited")
})

test("every swap compiles, and empties a module that the first release wrote of what it swaps", async () => {
  const [text, number] = ["Schema.String", "Schema.Number"]
  const calls = {
    "MutableMap ReadonlyMapFromEntries MapFromEntries HashMapFromEntries ResultFromEither CauseFromTree": `(${text}, ${number})`,
    ExitFromTagged: `(${text}, ${text}, ${text})`,
    TemplateLiteralParser: `([${text}, "."])`,
    encodeKeys: '({ a: "b" })',
    looseTransform: "((n: number) => n)",
    looseTransformEffect: "((n: number) => Effect.succeed(n))",
    "configNumber configInteger configBoolean configNonEmptyString configLogLevel": '("A")'
  }
  const uses = Object.entries(gaps).map(([helper, { form }]) => {
    const own = Object.entries(calls).find(([names]) => names.split(" ").includes(helper))?.[1]
    const args = own ?? { constant: "", default: `(${text}, () => "a")` }[form] ?? `(${text})`
    return `export const use${helper} = SchemaCompat.${helper}${args}\n`
  })
  const released = fs.readFileSync(path.join(repository, "__testfixtures__/released/0.1.0/every-helper.ts"), "utf8")
  const project = createProject(
    {
      "package.json": '{ "type": "module", "dependencies": { "effect": "^4.2.1" } }',
      "src/a.ts": `import { Effect, Schema } from "effect"\n${HELPERS}\n${uses.join("")}`,
      [MODULE]: helperModule(Object.keys(gaps), { existing: released })
    },
    "v4"
  )
  const report = await migrate(project, { builtins: Object.keys(gaps) })
  expect(report.findings.filter(({ message }) => /edited|left/.test(message))).toEqual([])
  expect(project.read("src/a.ts")).not.toContain("SchemaCompat")
  expect(project.read(MODULE)).not.toMatch(/^export const (NumberFromString|looseTransform|ExitFromTagged)\b/m)
  expect(project.typeErrors()).toEqual([])
})

test.for([
  [["missingAsUndefined"], "{ cause: SchemaCompat.Defect, data: Schema.Unknown }"],
  [
    ["Defect"],
    "{ cause: SchemaCompat.missingAsUndefined(Schema.Defect({ excludeCause: true })), data: SchemaCompat.UnknownOrMissing }"
  ],
  [["Defect", "missingAsUndefined"], "{ cause: Schema.Defect({ excludeCause: true }), data: Schema.Unknown }"]
])("%j takes a field's short name apart", async ([builtins, fields]) => {
  const project = createProject({
    "a.ts": `${IMPORT}\nSchema.Struct({ cause: Schema.Defect, data: Schema.Unknown })\n`
  })
  await migrate(project, { builtins })
  expect(project.read("a.ts")).toContain(fields)
  project.install("v4")
  expect(project.typeErrors()).toEqual([])
})

test("a helper without a built-in is reported, and a mistyped one is refused", async () => {
  const project = createProject({ "a.ts": `${needsHelper}export const B = Schema.BooleanFromUnknown\n` })
  await expect(migrate(project, { builtins: ["NumberFromStrng"] })).rejects.toThrow("Did you mean NumberFromString?")
  await expect(migrate(project, { builtins: ["Defect"], only: ["rename"] })).rejects.toThrow("--builtin needs")
  const { findings } = await migrate(project, { builtins: ["BooleanFromUnknown"] })
  expect(findings).toMatchObject([{ severity: "manual", api: "SchemaCompat.BooleanFromUnknown" }])
  expect(project.read("schema-compat.ts")).toContain("export const BooleanFromUnknown")
})
