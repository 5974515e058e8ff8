// A name is Schema's only if its binding leads there, through any number of files.
import { beforeAll, describe, expect, test } from "vitest"
import { compilerOptions, createProject, openProject } from "./support/project.js"

const manifest = (more) => JSON.stringify({ type: "module", dependencies: { effect: "^3.22.6" }, ...more })

const support = {
  "package.json": manifest({ workspaces: ["packages/*"], imports: { "#kit": "./src/kit.ts" } }),
  "tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, paths: { "~/*": ["./src/*"] } } }),
  "packages/core/package.json": manifest({ name: "@app/core", exports: { ".": "./dist/index.js" } }),
  "packages/core/src/index.ts": 'export { Schema as Core } from "effect"',
  "src/kit.ts": 'export * as S from "effect/Schema"',
  "src/loop-a.ts": 'export * from "./loop-b.js"',
  "src/loop-b.ts": 'export * from "./loop-a.js"\nexport * from "./kit.js"',
  "src/own.ts": 'export * from "effect/Schema"\nexport const Date = "ours"\nexport const Literals = "ours"',
  "src/model.ts": `import { Schema } from "effect"
export const Note = Schema.UndefinedOr(Schema.String)
export namespace Db { export const User = Schema.Struct({ id: Schema.Int }) }
export const parse = Schema.decodeUnknownEither(Note)
export const deck = { pick: (card: string) => card }`
}

const cases = [
  ["a tsconfig path", 'import { S } from "~/kit"\nS.Date', "S.DateFromString"],
  ["a package import", 'import { S as Z } from "#kit"\nZ.Date', "Z.DateFromString"],
  ["an unbuilt workspace package", 'import { Core } from "@app/core"\nCore.Date', "Core.DateFromString"],
  ["barrels in a circle", 'import * as All from "./loop-a.js"\nAll.S.Date', "All.S.DateFromString"],
  ["a barrel's own member", 'import * as S from "./own.js"\nf(S.Date, S.URL)', "f(S.Date, S.URLFromString)"],
  ["a barrel that hides the new name", 'import * as S from "./own.js"\nS.Literal(1, 2)', "Schema.Literals([1, 2])"],
  ["--schema-module", 'import * as S from "schema-kit"\nS.Date', "S.DateFromString"],
  [
    "--schema-module with a name",
    'import { Codec, Other } from "utils/effect"\nf(Codec.Date, Other.Date)',
    "f(Codec.DateFromString, Other.Date)"
  ],
  ["another library's Schema", 'import { Schema } from "mongoose"\nSchema.Date', "\nSchema.Date\n"],
  ["a shadowing parameter", 'import { Schema } from "effect"\nconst f = (Schema) => Schema.Date', "=> Schema.Date\n"],
  [
    "a type parameter of the same name",
    'import { Schema as S } from "effect"\nconst f = <S extends S.Schema.Any>(s: S) => s',
    "<S extends S.Top>(s: S)"
  ],
  [
    "a method on an imported schema",
    'import { Db } from "./model.js"\nDb.User.pick("id")',
    'Db.User.mapFields(Struct.pick(["id"]))'
  ],
  ["a look-alike method", 'import { deck } from "./model.js"\ndeck.pick("id")', 'deck.pick("id")'],
  [
    "a module of another package",
    'import { HttpApiSchema } from "@effect/platform"\nHttpApiSchema.annotations({})',
    "HttpApiSchema.annotations({})"
  ],
  [
    "an imported field",
    'import { S } from "#kit"\nimport { Note } from "./model.js"\nS.Struct({ Note })',
    "Note: SchemaCompat.missingAsUndefined(Note)"
  ],
  [
    "an imported runner",
    'import { parse } from "./model.js"\nconst read = parse(1)\nread._tag === "Right" && read.right',
    '=== "Success" && read.success'
  ]
]

describe.for(["v3", "v4", "none"])("with effect %s installed", (installed) => {
  let results
  beforeAll(() => {
    const project = openProject(
      { ...support, ...Object.fromEntries(cases.map(([, source], index) => [`src/case-${index}.ts`, `${source}\n`])) },
      installed
    )
    const { report } = project.migrate("--schema-module", "schema-kit", "--schema-module", "utils/effect#Codec")
    results = { findings: report.findings, outputs: cases.map((_, index) => project.read(`src/case-${index}.ts`)) }
    return project.remove
  })

  test.for(cases.map(([name, , expected], index) => ({ name, expected, index })))("$name", ({ expected, index }) => {
    expect(results.outputs[index]).toContain(expected)
  })

  test("none of it needs a person", () => expect(results.findings).toEqual([]))
})

describe("a receiver that only types can place", () => {
  const files = {
    "a.ts": `import { Schema } from "effect"
export const titled = [Schema.String].map((each) => each.annotations({ title: "t" }))
export const picked = [{ pick: (key: string) => key }].map((each) => each.pick("a"))
`
  }

  test("is asked of the type checker", () => {
    const project = createProject(files)
    expect(project.migrate().report.findings).toEqual([])
    expect(project.read("a.ts")).toMatch(/each\.annotate\(.*\n.*each\.pick\("a"\)/)
  })

  test("is reported if that cannot tell either", () => {
    const project = createProject(files, "none")
    expect(project.migrate().report.findings).toMatchObject([
      { api: "schema.annotations", severity: "manual", line: 3 }
    ])
  })
})
