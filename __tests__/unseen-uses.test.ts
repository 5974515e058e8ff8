// Differences that show only where a value is used, often in another file: each is kept, reported there, or a note's site.
import { beforeAll, describe, expect, test } from "vitest"
import { createProject, openProject } from "./support/project.js"
import { faultsOf, noFaults, tryMigration } from "./support/trial.js"

const header = 'import { Effect, Either, Record, Schema } from "effect"\n'
const point = 'class Point extends Schema.TaggedClass<Point>()("Point", { x: Schema.Int }) {}\n'
const parse = "const parse = Schema.decodeUnknownEither(Schema.Int)\n"

/** The API of the one finding that the last line must get, and the code. */
const reported = {
  "a plain object through a function": [
    "class encoding",
    `${point}const send = <A, I>(schema: Schema.Schema<A, I>, value: A) =>\n  Schema.encodeSync(schema)(value); send(Schema.Array(Point), [{ _tag: "Point", x: 1 }])`
  ],
  "revived JSON": [
    "class encoding",
    `${point}export const wire = (text: string) => Schema.encodeSync(Point)(JSON.parse(text))`
  ],
  "hashed text": [
    "key order",
    `${point}declare const sha256: (text: string) => string\nexport const id = (p: Point) => sha256(Schema.encodeSync(Schema.parseJson(Point))(p))`
  ],
  "a printed instance": ["instance as text", `${point}export const label = (p: Point) => \`at \${p}\``],
  "a caught constructor": [
    "class constructor",
    `${point}export function make(x: number) { try { return new Point({ x }) } catch (e) { return String(e) } }`
  ],
  "a printed schema": ["schema as text", "export const key = String(Schema.Int)"],
  "a serialized AST": ["schema as text", "export const key = JSON.stringify(Schema.Int.ast)"],
  "isSchema on fields": [
    "Schema.isSchema",
    "export const plain = Object.values(Schema.Struct({}).fields).filter(Schema.isSchema)"
  ],
  "a field out of a list": [
    "missing key",
    "export const all = [{ of: Schema.Void }].map((each) => Schema.Struct({ value: each.of }))"
  ],
  "mapped fields": [
    "missing key",
    "export const Row = Schema.Struct(Record.map({ a: Schema.Int }, (s) => Schema.NullishOr(s)))"
  ],
  "a destructured member": ["schema.literals", 'export const { literals } = Schema.Literal("a")'],
  "a reshaped union": [
    "Schema.required",
    "export const U = Schema.required(Schema.Union(Schema.Struct({}), Schema.Struct({ k: Schema.optionalWith(Schema.Literal(1), { exact: true }) })))"
  ],
  "a tag as a key": [
    "either._tag",
    `${parse}export const count = (totals: { [tag: string]: number }) => totals[parse(1)._tag]`
  ],
  "an Either as JSON": ["Either", `${parse}export const text = JSON.stringify({ outcome: parse(1) })`],
  "an Either for code without effect": [
    "Either",
    `import { isOk } from "./plain.js"\n${parse}export const ok = isOk(parse(1))`
  ]
}

const others = {
  "src/plain.ts": 'export const isOk = (result: { _tag: string }) => result._tag === "Right"\n',
  "src/errors.ts": `${header}export class Late extends Schema.TaggedError<Late>("app/Late")("Late", { days: Schema.Int }) {}\n`,
  "src/show.ts": `import { Late } from "./errors.js"\nexport const show = (late: Late) => late.message\n`,
  "src/quiet.ts": `${header}${point}${parse}export const fine = [Schema.encodeSync(Point)(new Point({ x: 1 })), parse(1)._tag === "Left"]\n`
}

describe("what cannot be kept", () => {
  const fileOf = (name) => `src/${name.replaceAll(" ", "-")}.ts`
  let errorsBefore, report, read
  beforeAll(() => {
    const sources = Object.entries(reported).map(([name, [, code]]) => [fileOf(name), `${header}${code}\n`])
    const project = openProject({ ...Object.fromEntries(sources), ...others })
    errorsBefore = project.typeErrors()
    report = project.migrate().report
    read = project.read
    return project.remove
  })
  const findingsIn = (file) => report.findings.filter((each) => each.file === file).map(({ api, line }) => [api, line])
  const sitesOf = (id) => report.notes.find((note) => note.id === id).sites.map(({ file }) => file)

  test("the inputs compile on v3", () => expect(errorsBefore).toEqual([]))

  test.for(Object.entries(reported))("%s is reported", ([name, [api]]) => {
    expect(findingsIn(fileOf(name))).toEqual([[api, read(fileOf(name)).trimEnd().split("\n").length]])
  })

  test("an error's message is reported where another file reads it", () => {
    expect(findingsIn("src/show.ts")).toEqual([["error message", 2]])
  })

  test("an error whose name nobody reads is left as it is, and is a site of the notes", () => {
    expect(read("src/errors.ts")).toContain("{ days: Schema.Int }) {}")
    for (const id of ["error-names", "tagged-classes", "key-order"]) expect(sitesOf(id)).toContain("src/errors.ts")
  })

  test("ordinary uses get no finding", () => expect(findingsIn("src/quiet.ts")).toEqual([]))
})

test("with nothing installed, each value that may be an Either is reported", () => {
  const source = `import { Effect } from "effect"
import { retrying } from "not-installed"
export const both = Effect.gen(function* () {
  const a = yield* retrying(Effect.either(Effect.void))
  const b = yield* retrying(Effect.either(Effect.void))
  return [a._tag === "Right" && a.right, b._tag === "Right" && b.right]
})
`
  const { findings } = createProject({ "src/a.ts": source }, "none").migrate().report
  expect(findings.map(({ api, severity }) => `${severity} ${api}`)).toEqual(["manual Either", "manual Either"])
})

test("Either and error tags follow through a project's own modules", () => {
  const { outcomes } = tryMigration(
    {
      "src/prelude.ts": `import { Effect as Base, Either } from "effect"
export * as E from "effect/Either"
export { isLeft as failed } from "effect/Either"
export { Either as Outcome } from "effect"
export { Either }
export const Fx = { ...Base, version: 1 }
`,
      "src/own.ts": `import { Data, Effect, Schema } from "effect"
export class Malformed extends Data.TaggedError("ParseError")<{ readonly at: number }> {}
export const load = (input: unknown): Effect.Effect<number, Malformed> =>
  Effect.mapError(Schema.decodeUnknown(Schema.Int)(input), () => new Malformed({ at: 3 }))
`,
      "src/main.ts": `import { Effect, Schema } from "effect"
import { load } from "./own.js"
import { E, failed, Fx, Outcome } from "./prelude.js"
const result = Schema.decodeUnknownEither(Schema.Int)(2)
export const observeEither = () => [E.isRight(result) && result.right, failed(result), Outcome.getOrNull(result)]
export const observeTheirs = () =>
  Effect.runSync(Schema.decodeUnknown(Schema.Int)("").pipe(Fx.catchTag("ParseError", () => Effect.succeed(0))))
export const observeOurs = () => Effect.runSync(load("").pipe(Effect.catchTag("ParseError", ({ at }) => Effect.succeed(at))))
`
    },
    { verifies: false }
  )
  for (const outcome of Object.values(outcomes))
    expect({ ...faultsOf(outcome), findings: outcome.findings }).toEqual({ ...noFaults, findings: [] })
  expect(outcomes["src/main.ts"].valuesAfter).toEqual(outcomes["src/main.ts"].valuesBefore)
})
