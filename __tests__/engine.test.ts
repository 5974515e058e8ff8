// The engine's short cuts, each against the long way round.
import fs from "node:fs"
import { VISITOR_KEYS } from "@babel/types"
import { describe, expect, test } from "vitest"
import { migrateProject, migrateSource } from "../dist/src/index.js"
import { childrenOf, descendantsOf, parentOf } from "../dist/lib/src/parse/nodes.js"
import { Graph } from "../dist/lib/src/resolve/graph.js"
import { library } from "../dist/lib/transforms/effect/library.js"
import { sequence, verbatim } from "../dist/lib/src/apply/code.js"
import { Draft } from "../dist/lib/src/run/draft.js"
import { createProject, installedPackage } from "./support/project.js"
import { IMPORT } from "./support/sources.js"

const createModule = (file, text) => new Graph({ library, texts: new Map([[file, text]]) }).load(file)

const RARE_SYNTAX = `"use client"
@sealed export class A<const T extends 1 = 1> { constructor(@inject() private a?: T, @inject() b = 1) {} }
const f = async <T,>(a: T, { b = 1, [a]: c, ...d }: { [a]: 1 }): Promise<T> => { "a directive"; g<T>(<b c="" />) }
let e!: typeof f<1>`

test.each([
  ["rare.tsx", RARE_SYNTAX],
  ["ParseResult.ts", fs.readFileSync(installedPackage("effect-v3/src/ParseResult.ts"), "utf8")]
])("every node of %s has the children that Babel lists, and is their parent", (file, text) => {
  const wrong = descendantsOf(createModule(file, text).program).filter((node) => {
    const listed = VISITOR_KEYS[node.type].flatMap((key) => node[key] ?? []).filter(Boolean)
    const children = childrenOf(node)
    return listed.some((child) => !children.includes(child) || parentOf(child) !== node)
  })
  expect(wrong.map(({ type, start }) => `${type} at ${start}`)).toEqual([])
})

describe("the check of edited code", () => {
  const source = [
    "const before = 1",
    "export function* outer() {",
    "  const first = { a: 1, b: TARGET, c: [2] }",
    "  class Inner { x = 1; y = TARGET; z() {} }",
    "  yield call(1, () => { untouched(); return TARGET }, 3)",
    "}",
    "type After = { a: 1; b: TARGET; c: 3 }",
    ""
  ].join("\n")
  const places = Array.from(source.matchAll(/TARGET/g), ({ index }) => ({ start: index, end: index + 6 }))
  const edited = (place, text) => {
    const draft = new Draft("a.ts", source)
    draft.apply(createModule("a.ts", source), [{ ...place, code: sequence(verbatim(text)) }], [])
    return draft.text
  }

  test.each(places)("passes a sound edit at $start, and stops any broken one", (place) => {
    expect(edited(place, "a.b")).toBe(`${source.slice(0, place.start)}a.b${source.slice(place.end)}`)
    for (const broken of ["a(", "a }", "a b", "`a", "a // b"])
      expect(() => edited(place, broken), broken).toThrow(/would not parse \(line \d/)
  })
})

test("an exported alias of Schema, or of a member, is followed in its own file", async () => {
  const { code } = await migrateSource(`${IMPORT}\nexport const S = Schema, { URL } = S\nuse(S.Date, URL)\n`, {
    from: "3"
  })
  expect(code).toMatch(/use\((S|Schema)\.DateFromString, (S|Schema)\.URLFromString\)/)
})

test("a file that cannot reach Effect still gives its constants", async () => {
  const project = createProject({
    "options.ts": 'export * from "./exact.js"\nexport default ["a", null] as const\n',
    "exact.ts": "export const EXACT = { exact: true } as const\n",
    "a.ts": `${IMPORT}\nimport values, * as options from "./options.js"
export const A = Schema.Struct({ a: Schema.optionalWith(Schema.Int, options.EXACT), b: Schema.Literal(...values) })\n`
  })
  const { report } = await migrateProject({ cwd: project.root })
  expect(project.read("a.ts")).toContain("a: Schema.optionalKey(Schema.Int)")
  expect(project.read("a.ts")).toContain("b: SchemaCompat.NullableLiterals(values)")
  expect(report.findings).toEqual([])
})

test("the search for imports reads accents and no-break spaces", async () => {
  const project = createProject({
    "modèle.ts": 'export { Schema } from\u00A0"effect"\n',
    "a.ts": 'import { Schema } from\u00A0"./modèle.js"\nexport const A = Schema.Date\n'
  })
  await migrateProject({ cwd: project.root })
  expect(project.read("a.ts")).toContain("Schema.DateFromString")
})
