// What needs no old release installed: fixtures, how the starting release is found, and what is reported.
import path from "node:path"
import { describe, expect, test } from "vitest"
import { explain } from "../dist/lib/src/docs/explain.js"
import { migrateProject, migrateSource } from "../dist/src/index.js"
import { legacy } from "../dist/transforms/legacy/index.js"
import { cases } from "./support/legacy.js"
import { createProject, installedPackage, repository } from "./support/project.js"

const OLD = 'import * as S from "@effect/schema/Schema"\n'
const manifest = (range, more = {}) => JSON.stringify({ dependencies: { "@effect/schema": range, ...more } })
const migrate = (project, options = {}) => migrateProject({ cwd: project.root, to: 3, ...options })

async function migrated(from, body, options = {}) {
  const { code } = await migrateSource(`${OLD}${body}\n`, { from, to: 3, ...options })
  return code.replace(/^import .*\n/gm, "").trimEnd()
}

describe("fixtures", () => {
  test.each(cases)("$name", async ({ input, release, outputFile }) => {
    const { code } = await migrateSource(input, { from: release, to: 3 })
    await expect(code).toMatchFileSnapshot(outputFile)
    expect((await migrateSource(code, { from: release, to: 3 })).code).toBe(code)
  })

  test("cover every transform", () => {
    expect(new Set(cases.map(({ name }) => path.dirname(name)))).toEqual(new Set(legacy.transforms.map(({ id }) => id)))
  })
})

test.each([
  ["0.1", "S.decode(A)", 'S.decodeUnknownEither(A, { onExcessProperty: "error" })'],
  ["0.2", "S.decode(A)", 'S.decodeUnknownSync(A, { onExcessProperty: "error" })'],
  [
    "0.5",
    "S.parse(A)(x, { allErrors: true })",
    'S.decodeUnknownSync(A, { onExcessProperty: "error" })(x, { errors: "all" })'
  ],
  ["0.24", "S.decode(A)", "S.decodeSync(A)"],
  ["0.24", "S.parseEffect(A)", "S.decodeUnknown(A)"],
  ["0.25", "S.decode(A)", "S.decode(A)"],
  ["0.1", "S.option(A)", "S.OptionFromNullishOr(A, null)"],
  ["0.2", "S.option(A)", "S.Option(A)"],
  ["0.18", "S.optionFromNullable(A)", "S.OptionFromNullishOr(A, null)"],
  ["0.19", "S.optionFromNullable(A)", "S.OptionFromNullOr(A)"],
  ["0.12", "[S.date, S.DateFromString]", "[S.DateFromSelf, S.Date]"],
  ["0.34", "S.symbol", "S.SymbolFromSelf"],
  ["0.35", "S.symbol", "S.Symbol"],
  ["0.4", "S.transformEither(A, B, f, g)", "S.transformOrFail(A, B, { decode: f, encode: g })"],
  ["0.4", "S.transformEffect(B, f, g)", "S.transformOrFail(B, { decode: f, encode: g })"],
  ["0.40", "S.transform(A, B, Number, String)", "S.transform(A, B, { strict: false, decode: Number, encode: String })"],
  ["0.54", "S.optional(A)", "S.optionalWith(A, { exact: true })"],
  ["0.55", "S.optional(A)", "S.optional(A)"],
  ["0.62.6", "S.partial(A)", "S.partialWith(A, { exact: true })"],
  ["0.62.7", "S.partial(A)", "S.partial(A)"]
])("in %s, %s is %s", async (from, before, after) => {
  expect(await migrated(from, before)).toBe(after)
})

describe("the faults of Effect's own codemod are not ours", () => {
  test.each([
    [
      "0.64",
      "S.transform(A, B, Number, String, { strict: true })",
      "S.transform(A, B, { strict: true, decode: Number, encode: String })"
    ],
    ["0.64", "const f = (S) => S.string", "const f = (S) => S.string"],
    ["0.64", "S.string.toString()", "S.String.toString()"],
    ["0.62", "type T = S.Schema<A, I, R>", "type T = S.Schema<A, I, R>"],
    ["0.68", "S.Record({ key: A, value: B })", "S.Record({ key: A, value: B })"],
    ["0.68", "S.optional(A, options)", "S.optionalWith(A, options)"]
  ])("in %s, %s", async (from, before, after) => {
    expect(await migrated(from, before)).toBe(after)
  })

  test("JSX and require", async () => {
    expect(await migrated("0.64", "const view = <Form schema={S.string} />", { file: "view.tsx" })).toContain(
      "S.String"
    )
    const source = 'const { Schema, AST } = require("@effect/schema")\nAST.isTransform(Schema.string.ast)\n'
    expect((await migrateSource(source, { from: "0.64", to: 3, file: "a.cjs" })).code).toBe(
      'const { Schema, SchemaAST: AST } = require("effect")\nAST.isTransformation(Schema.String.ast)\n'
    )
  })

  test("a second run leaves the formatter that returns an Effect", async () => {
    const source = 'import { formatErrorEffect } from "@effect/schema/TreeFormatter"\nformatErrorEffect(error)\n'
    const project = createProject({ "package.json": manifest("^0.64.0"), "a.ts": source }, "none")
    await migrate(project)
    const once = project.tree()
    await migrate(project)
    expect(once["a.ts"]).toContain("ParseResult.TreeFormatter.formatError(error)")
    expect(project.tree()).toEqual(once)
  })
})

describe("the starting release", () => {
  const ambiguous = `${OLD}export type T = S.Schema<string, number>\n`
  const locks = {
    "package-lock.json": JSON.stringify(
      { packages: { "node_modules/@effect/schema": { version: "0.60.7" } } },
      null,
      2
    ),
    "pnpm-lock.yaml": "packages:\n\n  '@effect/schema@0.60.7':\n    resolution: {}\n",
    "yarn.lock": '"@effect/schema@*":\n  version "0.60.7"\n',
    "bun.lock": '{ "packages": { "@effect/schema": ["@effect/schema@0.60.7", "", {}] } }'
  }

  test.each([
    ["package.json", { "package.json": manifest("^0.60.2") }],
    ...Object.entries(locks).map(([name, text]) => [name, { "package.json": manifest("*"), [name]: text }]),
    [
      "the installed package",
      { "package.json": manifest("^0.64.0"), "node_modules/@effect/schema/package.json": '{ "version": "0.60.7" }' }
    ],
    ["names in other files", { "package.json": manifest("*"), "b.ts": `${OLD}S.parseSync(S.string)\n` }],
    ["--from", { "package.json": manifest("^0.64.0") }, "0.60"]
  ])("comes from %s", async (_, files, from) => {
    const project = createProject({ ...files, "a.ts": ambiguous }, "none")
    await migrate(project, { from })
    expect(project.read("a.ts")).toContain("S.Schema<number, string>")
  })

  test("is asked for where it matters, and nothing is touched", () => {
    const project = createProject(
      { "package.json": manifest("*"), "a.ts": `${OLD}S.string\n`, "b.ts": ambiguous },
      "none"
    )
    const before = project.tree()
    const { status, stderr } = project.run()
    expect(status).toBe(2)
    expect(stderr).toMatch(/b\.ts:2: @effect\/schema\/Schema\.Schema .* 0\.62.*--from/)
    expect(project.tree()).toEqual(before)
  })

  test("is not asked for where it does not", async () => {
    expect(await migrated(undefined, "S.struct({ a: S.record(S.string, S.number) })")).toBe(
      "S.Struct({ a: S.Record({ key: S.String, value: S.Number }) })"
    )
  })

  test("is asked for when the code cannot be for the release on record", async () => {
    const project = createProject({ "package.json": manifest("^0.75.0"), "a.ts": `${OLD}S.string\n` }, "none")
    await expect(migrate(project)).rejects.toThrow(/a\.ts:2 uses Schema\.string, but package\.json has \^0\.75\.0/)
  })

  test.each(["0.99", "2", "1.0.0", "0.6x", "5"])("cannot be %s", async (from) => {
    await expect(migrateSource("", { from })).rejects.toThrow(`--from ${from}: not a known release`)
  })

  test.each(["3", "3.x", "3.10.2"])("%s leaves the old package alone, and says so", async (from) => {
    const { code, notes } = await migrateSource(ambiguous, { from })
    expect([code, notes.map(({ id }) => id)]).toEqual([ambiguous, ["left-behind"]])
  })
})

describe("a project", () => {
  const files = {
    "package.json": manifest("^0.64.0", { "schema-openapi": "^0.33.0" }),
    "src/schema.ts": 'export * from "@effect/schema/Schema"\n',
    "src/model.ts":
      'import * as S from "./schema.js"\nexport const Id = S.string.pipe(S.brand("Id"))\nexport const At = S.Date\n',
    "src/api.ts":
      'import { OpenApi } from "schema-openapi"\nimport * as S from "./schema.js"\nOpenApi.jsonRequest(S.number)\n',
    "src/main.ts": 'import { Id } from "./model.js"\nexport const id = Id("a")\n'
  }

  test("is followed through barrels, and told what to do about its dependencies", async () => {
    const project = createProject(files, "none")
    const { report, nextSteps } = await migrate(project)
    expect(project.read("src/schema.ts")).toBe('export * from "effect/Schema"\n')
    expect(project.read("src/api.ts")).toBe(files["src/api.ts"].replace("S.number", "S.Number"))
    expect(project.read("src/main.ts")).toContain('Id.make("a")')
    expect(report.findings).toEqual([])
    expect(report.notes.filter(({ message }) => message.includes("schema-openapi"))).toHaveLength(1)
    expect(nextSteps.join("\n")).toMatch(/npm uninstall @effect\/schema[^]*effect@3[^]*Replace schema-openapi/)
  })

  test("goes on to v4 in a second run, even if effect 4 was installed in between", async () => {
    const project = createProject(files, "none")
    await migrate(project)
    project.write("package.json", JSON.stringify({ dependencies: { effect: "^4.0.0" } }))
    await migrate(project, { to: 4 })
    expect(project.read("src/model.ts")).toContain("S.DateFromString")
  })

  test.each(["src/schema.ts", "src/model.ts"])("is not cut between a barrel and its users: %s alone", async (file) => {
    await expect(migrate(createProject(files, "none"), { paths: [file] })).rejects.toThrow(/schema\.ts.*Include both/)
  })

  test("can move in parts", async () => {
    const model = `${OLD}export const Id = S.string.pipe(S.brand("Id"))\n`
    const main = `${OLD}${files["src/main.ts"]}S.number\n`
    const project = createProject({ "package.json": manifest("^0.64.0"), "model.ts": model, "main.ts": main }, "none")
    const { report } = await migrate(project, { paths: ["model.ts"] })
    expect(report.notes.find(({ id }) => id === "left-behind").message).toContain("main.ts")
    await migrate(project)
    expect(project.read("main.ts")).toContain('Id.make("a")')
  })

  test("has old code reported, not guessed at, in a file that is already on v4", async () => {
    const project = createProject({ "package.json": manifest("^0.75.0"), "a.ts": `${OLD}S.Date\n` }, "none")
    await migrate(project, { to: 4 })
    project.write("a.ts", `${project.read("a.ts")}import * as Old from "@effect/schema/Schema"\nOld.Date\n`)
    const before = project.read("a.ts")
    const { report } = await migrate(project, { to: 4 })
    expect(report.findings).toMatchObject([{ severity: "manual", api: "@effect/schema", line: 3 }])
    expect(project.read("a.ts")).toBe(before)
  })
})

test.each([
  ["0.60", "class A extends S.Class<A>()({}) { static make(n) {} }", "review", "Schema.Class.make"],
  [
    "0.60",
    "class A extends S.Class<A>()({ a: S.string }) {}\nclass B extends A.extend<B>()({ a: S.number }) {}",
    "manual",
    "Schema.Class.extend"
  ],
  ["0.60", "S.transform(A, B, (a, options) => a, String)", "manual", "Schema.transform"],
  ["0.60", "S.declare([], A, () => parse)", "manual", "Schema.declare"],
  ["0.60", "S.exit(A, B)", "review", "Schema.exit"],
  ["0.60", 'S.pluck(A, "a")', "review", "Schema.pluck"],
  ["0.60", "S.minLength(2, { message: (text) => text.length })", "review", "annotations.message"],
  ["0.54", "S.parseEither(A)(x).left.errors.length", "manual", "ParseResult.ParseError.error"],
  ["0.64", "S.Secret", "review", "Schema.Secret"],
  ["0.64", "S.record(...pair)", "manual", "Schema.record"]
])("in %s, %s is reported", async (from, body, severity, api) => {
  const { findings } = await migrateSource(`${OLD}${body}\n`, { from, to: 3 })
  expect(findings).toMatchObject([{ severity, kind: "legacy", api: `@effect/schema/${api}` }])
})

test("one transform brings the others, and none can be left out", async () => {
  expect(await migrated("0.60", "S.parseSync(S.string)", { only: ["legacy-names"] })).toBe(
    "S.decodeUnknownSync(S.String)"
  )
  await expect(migrateSource("", { skip: ["legacy-names"] })).rejects.toThrow("cannot run without legacy-names")
})

test("the stock jscodeshift CLI runs a transform", () => {
  const source = `${OLD}export const a = S.parseSync(S.optional(S.string))\n`
  const project = createProject({ "a.ts": source }, "none")
  const transform = path.join(repository, "dist/transforms/legacy/legacy-runners.js")
  const flags = ["--run-in-band", "--no-babel", "--from=0.50", `--transform=${transform}`]
  project.spawn(process.execPath, [installedPackage("jscodeshift/bin/jscodeshift.js"), ...flags, "a.ts"])
  expect(project.read("a.ts")).toContain("S.decodeUnknownSync(S.optionalWith(S.String, { exact: true }))")
})

test("explain knows the old names", async () => {
  expect(await explain("parseSync")).toMatch(/after +Schema\.decodeUnknownSync\(/)
})
