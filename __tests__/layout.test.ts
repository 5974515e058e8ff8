// What the engine settles for every rule: imports, style, comments, indentation and where findings point.
import { describe, expect, test } from "vitest"
import { migrateSource } from "../dist/src/index.js"

const lines = (...each) => `${each.join("\n")}\n`
const migrated = async (source, options) => (await migrateSource(source, options)).code
const ROOT = 'import { Schema } from "effect"'

describe("imports", () => {
  test.for([
    ["join the braces, in order", [ROOT], ['import { Schema, Struct } from "effect"']],
    [
      "follow subpath style",
      ["import * as Schema from 'effect/Schema';"],
      ["import * as Schema from 'effect/Schema';", "import * as Struct from 'effect/Struct';"]
    ],
    ["follow require", ['const { Schema } = require("effect")'], ['const { Schema, Struct } = require("effect")']],
    [
      "keep one name per line",
      ["import {", "  Schema, // ours", "  Tuple,", '} from "effect"'],
      ["import {", "  Schema, // ours", "  Struct,", "  Tuple,", '} from "effect"']
    ],
    [
      "take over from a type import",
      ['import type { Struct } from "effect"', ROOT],
      ['import { Schema, Struct } from "effect"']
    ]
  ])("%s", async ([, before, after]) => {
    const quote = before[0].includes("'") ? "'" : '"'
    const use = (call) => `export const A = Schema.Struct({ a: Schema.Int })${call}`
    expect(await migrated(lines(...before, use(`.pick(${quote}a${quote})`)))).toBe(
      lines(...after, use(`.mapFields(Struct.pick([${quote}a${quote}]))`))
    )
  })

  test.for([
    ["effect.Schema", ['import * as effect from "effect"'], "effect.SchemaGetter"],
    ["Schema", ['import * as effect from "effect"', 'import * as Schema from "effect/Schema"'], "SchemaGetter"]
  ])("of all of effect serve a file that writes %s, but never for a helper", async ([name, imports, getter]) => {
    const code = await migrated(
      lines(...imports, `${name}.transform(${name}.NumberFromString, B, { decode: effect.identity, encode: f })`)
    )
    expect(code).toContain('import * as SchemaCompat from "./schema-compat')
    expect(code).toContain(`\nSchemaCompat.NumberFromString.pipe(${name}.decodeTo(B, {`)
    expect(code).toContain(` encode: ${getter}.transform(f)`)
  })

  test("avoid a name that the file uses, at any depth", async () => {
    const code = await migrated(lines(ROOT, 'export const f = (Struct) => Schema.Struct({ a: Struct }).omit("a")'))
    expect(code).toBe(
      lines(
        'import { Schema, Struct as EffectStruct } from "effect"',
        'export const f = (Struct) => Schema.Struct({ a: Struct }).mapFields(EffectStruct.omit(["a"]))'
      )
    )
  })

  test("of named members are swapped, and a shorthand keeps its key", async () => {
    const code = await migrated(
      lines(
        'import { Date, Literal, Struct } from "effect/Schema"',
        "export const A = Struct({ Date, k: Literal(1, 2) })"
      )
    )
    expect(code).toBe(
      lines(
        'import { DateFromString, Literals, Struct } from "effect/Schema"',
        "export const A = Struct({ Date: DateFromString, k: Literals([1, 2]) })"
      )
    )
  })

  test("go only if the migration left them unused, or v4 lacks them", async () => {
    const code = await migrated(
      lines(
        'import { Option, ParseResult, pipe, Schema } from "effect"',
        "export const A = pipe(Schema.Number, Schema.int())"
      )
    )
    expect(code).toBe(
      lines('import { Option, Schema } from "effect"', "export const A = Schema.Number.check(Schema.isInt())")
    )
  })
})

describe("text", () => {
  test("no comment is lost from a call that is taken apart", async () => {
    const source = lines(
      ROOT,
      "export const A = Schema.transform(/* 1 */ Schema.String, // 2",
      "  Schema.Record({ /* 3 */ value: Schema.Int /* 4 */, key: Schema.String }), {",
      "  // 5",
      "  strict: true, // 6",
      "  decode: (text, /* 7 */ _) => ({ [text]: 1 }),",
      "  encode: String /* 8 */",
      "  // 9",
      "})"
    )
    const comments = (code) => code.match(/(?<=\/[*/] )\d/g).sort()
    expect(comments(await migrated(source))).toEqual(comments(source))
  })

  test("moved code is indented anew, but not the inside of a template literal", async () => {
    const code = await migrated(
      lines(
        ROOT,
        "const A = Schema.optionalWith(",
        "\tSchema.Struct({",
        "\t\ta: Schema.Literal(`x",
        "\t\ty`),",
        "\t}),",
        "\t{ exact: true },",
        ")"
      )
    )
    expect(code).toBe(
      lines(ROOT, "const A = Schema.optionalKey(Schema.Struct({", "\ta: Schema.Literal(`x", "\t\ty`),", "}))")
    )
  })

  test("a check joins the one that a ready-made schema became, and keeps its argument per line", async () => {
    const code = await migrated(
      lines(
        ROOT,
        "const A = Schema.Positive.pipe(Schema.int())",
        "const B = Schema.UUID.pipe(",
        "  Schema.pattern(",
        "    /^0/,",
        '    { title: "Early" }',
        "  ),",
        '  Schema.brand("B")',
        ")"
      )
    )
    expect(code).toBe(
      lines(
        ROOT,
        "const A = Schema.Number.check(Schema.isGreaterThan(0), Schema.isInt())",
        "const B = Schema.String",
        "  .check(Schema.isGUID(), Schema.isPattern(",
        "    /^0/,",
        '    { title: "Early" }',
        "  ))",
        '  .pipe(Schema.brand("B"))'
      )
    )
  })

  test("new lines end as their neighbours do", async () => {
    const code = await migrated(
      lines(
        ROOT,
        "const A = Schema.String.pipe(",
        "  Schema.trimmed(),",
        '  Schema.brand("A")',
        ")",
        "const B = Schema.BigInt"
      ).replaceAll("\n", "\r\n")
    )
    expect(code).toContain("SchemaCompat")
    expect(code).not.toMatch(/[^\r]\n/)
  })

  test("a statement that comes to start with a bracket does not continue the one before", async () => {
    const code = await migrated(
      lines(ROOT, "const flag = true", "Schema.minLength(1)(flag ? Schema.String : Schema.Trim)")
    )
    expect(code).toContain("\n;(flag ? Schema.String : Schema.Trim).check(")
  })

  test("a stored operator that becomes a function is parenthesized as an operand", async () => {
    const code = await migrated(lines(ROOT, "const step = own ?? Schema.trimmed()"), { file: "a.js" })
    expect(code).toContain("own ?? ((self) => self.check(Schema.isTrimmed()))")
  })
})

describe("findings", () => {
  const source = lines(
    ROOT,
    "const A = Schema.BigInt",
    "// @ts-expect-error",
    "const B = [Schema.Union(A, A), Schema.List]"
  )

  test("point at the code as it is afterwards, below its TODO and any directive", async () => {
    const { code, findings } = await migrateSource(source)
    const [{ line, column }] = findings
    const output = code.split("\n")
    expect(output[line - 1].slice(column - 1)).toBe("Schema.List]")
    expect(output.slice(line - 3, line - 1)).toEqual([
      expect.stringContaining("// TODO(schema-codemod): Schema.List:"),
      "// @ts-expect-error"
    ])
  })

  test("leave no comment with todos off", async () => {
    expect(await migrated(source, { todos: false })).not.toContain("TODO")
  })

  test("put no comment among JSX children, where it would be text", async () => {
    const code = await migrated(lines(ROOT, "const view = (", "  <p>", "    {String(Schema.List)}", "  </p>", ")"), {
      file: "a.tsx"
    })
    expect(code).toMatch(/\(\n {2}\/\/ TODO\(schema-codemod\).*\n {2}<p>\n {4}\{String/)
  })

  test("name the reused names of a half-migrated file instead of guessing", async () => {
    const { code, findings } = await migrateSource(
      lines(ROOT, "const A = Schema.Literals([1, 2])", "const B = Schema.Union(Schema.Date, A)"),
      { todos: false }
    )
    expect(code).toContain("Schema.Union([Schema.Date, A])")
    expect(findings).toMatchObject([{ api: "Schema.Date", severity: "manual", line: 3 }])
  })
})

describe("notes", () => {
  test("count the rest of Effect that v4 lacks", async () => {
    const { notes } = await migrateSource(
      lines(
        'import { Effect, STM, Schema } from "effect"',
        "Effect.catchAll(Effect.catchAll(a, f), g), Effect.map, STM.gen, Schema.Date"
      )
    )
    expect(notes).toMatchObject([
      { id: "rest-of-effect", message: expect.stringMatching(/: Effect\.catchAll \(2\), STM \(1\)\./) }
    ])
  })

  test("name the files whose strings hold Schema code", async () => {
    const { notes } = await migrateSource("out.push(`Schema.Union(${names})`)\n", { file: "emit.ts" })
    expect(notes).toMatchObject([{ id: "code-in-strings", message: expect.stringContaining("emit.ts (1)") }])
  })
})

test("--either exit gives an Exit, and says so at each call", async () => {
  const source = lines(
    'import { Either, Schema } from "effect"',
    "const result = Schema.decodeEither(Schema.Int)(1)",
    "const value = Either.isRight(result) ? result.right : result.left"
  )
  const { code, findings } = await migrateSource(source, { either: "exit", todos: false })
  expect(code).toBe(
    lines(
      'import { Exit, Schema } from "effect"',
      "const result = Schema.decodeExit(Schema.Int)(1)",
      "const value = Exit.isSuccess(result) ? result.value : result.left"
    )
  )
  expect(findings.map(({ line, severity }) => [line, severity])).toEqual([
    [2, "review"],
    [3, "manual"]
  ])
})

test("pipe and flow from effect/Function are those of the root", async () => {
  const source = (body) =>
    lines('import * as Effect from "effect/Effect"', 'import { pipe } from "effect/Function"', body)
  const old = source("Effect.gen(function* (_) { return yield* _(pipe(a), f) })")
  const { code } = await migrateSource(old, { all: true, from: "3" })
  expect(code).toBe(source("Effect.gen(function* () { return yield* pipe(pipe(a), f) })"))
})
