import { expect, test } from "vitest"
import { migrateSource } from "../dist/src/index.js"

const HEAD = ['import * as AST from "@effect/schema/AST"', 'import * as S from "@effect/schema/Schema"']

/** `marked` are the lines that end in `// !`, and `reported` those with a finding. */
async function walker(from, text) {
  const lines = [...HEAD, ...text.split("\n")]
  const { code, findings } = await migrateSource(lines.join("\n"), { from, to: 3, todos: false })
  const reported = findings.map(({ line }) => lines[line - 1])
  return { code, reported, marked: lines.filter((line) => line.endsWith("// !")) }
}

test("each use of a tuple's rest is reported, unless it only counts", async () => {
  const { reported, marked } = await walker(
    "0.64",
    `const a = (tuple: AST.TupleType) => walk(tuple.rest[0]) // !
const b = ({ rest }: AST.TupleType) => rest // !
const c = (union: AST.Union) => union.types.map((each) => (each as any).rest) // !
const d = (schema) => { const { ast } = schema; for (const p of ast.propertySignatures) walk(p.type.rest) } // !
const e = (node) => (node._tag === "TupleType" ? node.rest : []) // !
const f = (ast: AST.AST) => AST.isTupleType(ast) && ast.rest.length > 0
const g = (day: { rest: number }, { rest }) => [day.rest, { rest }]`
  )
  expect(reported).toEqual(marked)
})

test("old tags are rewritten on an AST alone, and a declaration's members reported", async () => {
  const { code, reported, marked } = await walker(
    "0.60",
    `function walk(ast: AST.AST, shape: Shape) {
  switch (ast._tag) {
    case "Tuple": return ast.elements.map((each) => each.type)
    case "Declaration": return ast.type // !
    case "Union": return ast.types[0]._tag === "Transform" || shape._tag === "Tuple"
  }
}`
  )
  expect(reported).toEqual(marked)
  expect(code).toMatch(/case "TupleType".*=== "Transformation" \|\| shape._tag === "Tuple"/s)
})

test("notes describe the version that was reached", async () => {
  const source = `${HEAD[1]}\nconst Id = S.string.pipe(S.brand("Id"))\nS.encodeSync(Id)(Id("a"))\n`
  const notesAt = async (to) =>
    (await migrateSource(source, { from: "0.64", to })).notes.map(({ message }) => message).join()
  expect(await notesAt(3)).toContain("throw a ParseError")
  expect(await notesAt(3)).not.toMatch(/SchemaError|BrandError/)
  expect(await notesAt(4)).toContain("throw a SchemaError")
  expect(await notesAt(4)).not.toMatch(/throws? a ParseError|effect 3/)
})
