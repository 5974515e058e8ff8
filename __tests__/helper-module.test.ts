// The generated module reads like the project's own code, and compiles wherever that does.
import prettier from "prettier"
import { expect, test } from "vitest"
import { built, migrate } from "./support/in-process.js"
import { compilerOptions, createProject } from "./support/project.js"
import { IMPORT, needsHelper } from "./support/sources.js"

const catalog = built("transforms/effect/helpers/catalog.cjs")()
const { helperModule, isAsGenerated } = built("src/helpers/catalog.js")
const { PLAIN } = built("src/helpers/restyle.js")
const everyHelper = Object.keys(catalog.helpers)
const tsconfig = (options) => JSON.stringify({ compilerOptions: { ...compilerOptions, ...options } })

test("it takes the project's semicolons, quotes, indentation and imports, and keeps them as it grows", async () => {
  const source = (name) => `import * as Schema from 'effect/Schema';\n\nexport const A = [\n\tSchema.${name},\n];\n`
  const project = createProject({ "a.ts": source("NumberFromString") })
  await migrate(project)
  project.write("b.ts", source("DurationFromMillis").replaceAll(";", ""))
  await migrate(project)
  const text = project.read("schema-compat.ts")
  expect(text).toContain("import * as Numbers from 'effect/Number';\nimport * as Option from 'effect/Option';\n")
  expect(text).toContain("\t\tdecode: parsing('a number', Numbers.parse),\n")
  expect(text).toContain("\n\tSchema.decodeTo(Schema.DurationFromMillis),\n);\n")
})

test("every helper in that style is what a formatter would write, and still counts as generated", async () => {
  const habits = { ...PLAIN, quote: "'", semicolon: ";", trailingComma: ",", indent: "\t" }
  const text = helperModule(catalog, everyHelper, { habits })
  const formatted = await prettier.format(text, {
    parser: "babel-ts",
    singleQuote: true,
    useTabs: true,
    printWidth: 120
  })
  const count = (each, mark) => each.split(mark).length
  expect([count(text, ";\n"), count(text, "'")]).toEqual([count(formatted, ";\n"), count(formatted, "'")])
  expect([text, formatted, `${text}// mine\n`].map((each) => isAsGenerated(catalog, each))).toEqual([true, true, false])
})

test.each([
  [{ "tsconfig.json": tsconfig({ module: "nodenext", moduleResolution: "nodenext" }) }, ".js"],
  [{ "tsconfig.json": tsconfig({ allowImportingTsExtensions: true }) }, ".ts"],
  [{ "deno.json": "{}" }, ".ts"],
  [{}, ""]
])("with %o, its import ends in '%s'", async (files, ending) => {
  const project = createProject({ ...files, "a.ts": needsHelper })
  await migrate(project)
  expect(project.read("a.ts")).toContain(`"./schema-compat${ending}"`)
})

test("each helper alone compiles under an old target, noUnusedLocals and isolatedDeclarations", async () => {
  const strictest = { target: "es2017", lib: ["es2017", "dom"], noUnusedLocals: true, declaration: true }
  const habits = { ...PLAIN, importsModules: true, annotatesExports: true, level: { syntax: 2017, globals: 2017 } }
  const exported = everyHelper.filter((name) => /^export /m.test(catalog.helpers[name].ts))
  const modules = exported.map((name, index) => [`${index}-${name}.ts`, helperModule(catalog, [name], { habits })])
  // A `reference lib` serves the whole program, so those that do without one are compiled apart.
  for (const hasDirective of [true, false]) {
    const own = modules.filter(([, text]) => text.includes("/// <reference") === hasDirective)
    const files = {
      ...Object.fromEntries(own),
      "tsconfig.json": tsconfig({ ...strictest, isolatedDeclarations: true })
    }
    expect(createProject(files, hasDirective ? "v4" : "v4.0").typeErrors()).toEqual([])
  }
})

test("a project with an old target and noUnusedLocals compiles afterwards", async () => {
  const project = createProject({
    "tsconfig.json": tsconfig({ target: "es2017", lib: ["es2017", "dom"], noUnusedLocals: true }),
    "a.ts": `${IMPORT}\nexport const A = [Schema.Duration, Schema.PositiveBigInt]\n`,
    "b.ts": `import { BigInt, Schema } from "effect"\nexport const B = [Schema.NegativeBigIntFromSelf, BigInt.sum]\n`,
    "c.ts": `import { ParseResult, Schema } from "effect"
export const Box = <S extends Schema.Schema.Any>(item: S) =>
  Schema.declare([item], {
    decode: (item) => (input, options) => ParseResult.decodeUnknown(item)(input, options),
    encode: (item) => (input, options) => ParseResult.encodeUnknown(item)(input, options)
  })
`
  })
  await migrate(project)
  project.install("v4")
  expect(project.read("b.ts")).toContain("isLessThanBigInt(globalThis.BigInt(0))")
  expect(project.typeErrors()).toEqual([])
})
