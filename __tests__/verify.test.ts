// What verify compares. One run serves all these tests, because each run loads two copies of effect.
import fs from "node:fs"
import { afterAll, beforeAll, expect, test } from "vitest"
import { markdownReport } from "../dist/lib/src/report/markdown.js"
import { sarifReport } from "../dist/lib/src/report/sarif.js"
import { digestOf } from "../dist/lib/src/verify/output/digest.js"
import { installedPackage, openProject } from "./support/project.js"
import { commitThenWrite, runVerify } from "./support/verify.js"

const fixture = (name) => fs.readFileSync(new URL(`../__testfixtures__/verify/${name}.ts`, import.meta.url), "utf8")
const state = (project) => ({ tree: project.tree(), index: project.read(".git/index") })
const args = ["--v4", installedPackage("effect-v4"), "--samples", "samples"]

let project, run, before
beforeAll(() => {
  project = commitThenWrite(
    openProject({
      "same.ts": fixture("same.v3"),
      "other.ts": fixture("other.v3"),
      "promises.ts": fixture("promises.v3"),
      "inner.ts": fixture("inner.v3")
    }),
    {
      "same.ts": fixture("same.v4"),
      "other.ts": fixture("other.v4"),
      "promises.ts": fixture("promises.v4"),
      "inner.ts": fixture("inner.v4"),
      // As PowerShell saves it.
      "samples/Signed.jsonl": Buffer.from(
        `\uFEFF{"body":"hello","sum":532}\r\n\r\n{"body":"forged","sum":1}\r\n`,
        "utf16le"
      ),
      "samples/Log/monday.json": JSON.stringify({ lines: ["fine", "x".repeat(77), "fine"], note: "padding" }),
      "samples/Usr.json": "{}"
    }
  )
  before = state(project)
  run = runVerify(project, ...args)
})
afterAll(() => project.remove())

test("schemas that behave alike agree, with nothing left out", () => {
  const same = run.report.schemas.filter(({ file }) => file === "same.ts")
  expect(same).toHaveLength(fixture("same.v3").match(/^export /gm).length)
  expect(same.filter(({ status, caveats }) => status !== "agree" || caveats.length > 0)).toEqual([])
})

test("a difference shows the schema, the smallest input and both results, and exits with 1", () => {
  expect(run.status).toBe(1)
  expect(run.stdout).toContain(
    [
      "other.ts:3 Order accepts what it rejected",
      `  input  { id: "", lines: [{ count: 100 }] }`,
      `  v3     rejects: Expected a number less than 100, actual 100 at ["lines"][0]["count"]`,
      `  v4     decodes to { id: "", lines: [{ count: 100 }] }`
    ].join("\n")
  )
})

test.each([
  ["Secret", { aspect: "decoded", v3: `decodes to Redacted("")`, v4: `decodes to Redacted("!")` }],
  ["Failure", { aspect: "decoded", input: `{ message: " Ab ", _tag: "Failure" }` }],
  ["Slow", { aspect: "now-accepted", input: "0" }],
  ["Throws", { aspect: "throws", v4: "throws: broken" }],
  ["Stamped", { aspect: "decoded", input: "{}" }],
  ["Huge", { aspect: "now-rejected", input: `"a".repeat(1000000)` }]
])("%s differs", (name, difference) => {
  expect(run.schemas[name].differences).toMatchObject([difference])
})

test.each([
  ["NoDefault", { aspect: "constructed", input: "{}", v4: `rejects in new: Missing key at ["done"]` }],
  ["OtherDefault", { aspect: "constructed", v3: "make() gives { tries: 3 }", v4: "make() gives { tries: 0 }" }],
  ["NewDefault", { aspect: "constructed", v4: "make() gives { tries: 0 }" }],
  ["EarlyClock", { aspect: "constructed", input: "{}" }],
  ["OtherExpiry", { aspect: "decoded", input: "{}" }],
  [
    "EarlyDice",
    { aspect: "decoded", v3: expect.stringMatching(/another run/), v4: expect.stringMatching(/every run/) }
  ],
  ["EarlyId", { aspect: "decoded", v4: expect.stringMatching(/every run/) }],
  ["Flattened", { aspect: "decoded", v3: "decodes to [Point({ x: 0 })]", v4: "decodes to [{ x: 0 }]" }],
  ["Renamed", { aspect: "decoded", v3: expect.stringContaining(`name: "Renamed"`) }],
  ["Hours", { aspect: "encoded", input: "123", v3: "encodes to 123", v4: "encodes to 122" }],
  ["Price", { aspect: "encoded" }],
  ["CheckedEarly", { aspect: "guard", v4: "is() gives true" }],
  ["Quantity", { aspect: "message", v3: `rejects: Order at least one at ["count"]` }],
  ["Translated", { aspect: "message", v3: "rejects: ERRORS.SHORT" }],
  ["Required", { aspect: "message", v3: `rejects: Name, please at ["name"]` }],
  ["Passwords", { aspect: "path", v3: `rejects: They differ at ["again"]`, v4: "rejects: They differ" }],
  ["Untitled", { aspect: "annotation", input: "the field city", v3: `has title: "Place"`, v4: "has no title" }],
  ["Examples", { aspect: "annotation", v3: "has examples: [1, 2]", v4: "has examples: [1]" }],
  ["Column", { aspect: "annotation", v4: "has no app/column" }],
  ["Caseless", { aspect: "annotation", v4: "has no toEquivalence" }]
])("%s breaks a promise", (name, difference) => {
  expect(run.schemas[name].differences[0]).toMatchObject(difference)
})

test("what holds for the whole library is a remark", () => {
  expect(run.schemas.Snake).toMatchObject({ status: "agree", caveats: [expect.stringMatching(/renamed key/)] })
  expect(run.schemas.Described).toMatchObject({ status: "agree", caveats: [expect.stringMatching(/JSON Schema/)] })
})

test("schemas that are not exported are compared, and the rest of their module does not run", () => {
  const inner = run.report.schemas.filter(({ file }) => file === "inner.ts")
  expect(inner.map(({ line, schema, status }) => `${line} ${schema} ${status}`)).toEqual([
    "9 Config differ",
    "14 handle.Body differ",
    "15 handle.(in decode) agree",
    "18 fresh.(returned) differ",
    "22 Store.parse.(in decode) differ"
  ])
})

test("those that cannot run alone are listed, and count against the share", () => {
  expect(run.report.notCompared.map(({ line, schema, cause }) => `${line} ${schema}: ${cause}`)).toEqual([
    "1 Inlined: its counterpart in the new code was not found",
    "19 page.(returned): it depends on its function's `item`",
    "28 limited.(returned): it depends on its function's `most`"
  ])
  const { agree, differ, schemas, covered } = run.report.summary
  expect(covered).toBe((agree + differ) / (schemas + 3))
  expect(run.stdout).toContain(
    `Compared ${agree + differ} of the ${schemas + 3} schemas found (${Math.floor(covered * 100)}%).`
  )
})

test("a schema without a valid input does not agree", () => {
  expect(run.schemas.Unreachable).toMatchObject({ status: "no-valid-input", accepted: 0 })
  expect(run.schemas.NeedsService).toMatchObject({
    status: "no-valid-input",
    cause: expect.stringMatching(/Service not found/)
  })
  expect(run.stdout).toMatch(/ 0 could not be loaded, 2 had no valid input\.\n$/)
})

test("what a comparison leaves out is said", () => {
  expect(run.schemas.PartlyReachable.caveats).toEqual(["no valid value was found for .token"])
  expect(run.schemas.LooseDate).toMatchObject({ status: "agree", caveats: [expect.stringMatching(/Invalid Date/)] })
})

test("samples reach what derived inputs cannot, and are shrunk", () => {
  expect(run.schemas.Signed).toMatchObject({
    status: "agree",
    caveats: ["effect 3 does not accept 1 of its 2 samples"]
  })
  expect(run.schemas.Log.differences).toMatchObject([{ input: `{ lines: ["x".repeat(77)] }` }])
  expect(run.report.notes).toEqual(["samples/Usr.json is named after no schema that was run."])
})

test("Markdown and SARIF carry each difference with its place", () => {
  const digest = digestOf(run.report)
  expect(markdownReport(digest)).toMatch(
    /`Order`: input `{ id: "", lines: \[{ count: 100 }\] }`.*\n\n.*\n\n- \[ \] `other.ts:3:1`/
  )
  const { results } = JSON.parse(sarifReport(digest)).runs[0]
  expect(results.filter(({ level }) => level === "error")).toHaveLength(
    run.report.schemas.flatMap(({ differences }) => differences).length
  )
  expect(results.filter(({ ruleId }) => ruleId === "verify/no valid input")).toHaveLength(2)
})

test("the work tree and the index stay as they were", () => {
  expect(state(project)).toEqual(before)
})

test("the same seed gives the same result, whatever else runs", () => {
  const again = runVerify(project, "promises.ts", ...args).report.schemas
  expect(again).toEqual(run.report.schemas.filter(({ file }) => file === "promises.ts"))
})

test("a path narrows the run, --inputs bounds it, and agreement exits with 0", () => {
  const narrow = runVerify(project, "sam*.ts", "--inputs", "20", ...args)
  expect(narrow.status).toBe(0)
  expect(narrow.report.schemas.filter(({ file, inputs }) => file !== "same.ts" || inputs > 20)).toEqual([])
  expect(narrow.schemas.User.caveats).toEqual([
    `ran 20 of ${run.schemas.User.inputs} derived inputs; raise --inputs for the rest`
  ])
})
