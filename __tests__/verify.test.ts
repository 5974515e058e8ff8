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
  project = commitThenWrite(openProject({ "same.ts": fixture("same.v3"), "other.ts": fixture("other.v3") }), {
    "same.ts": fixture("same.v4"),
    "other.ts": fixture("other.v4"),
    "samples/Signed.jsonl": `{"body":"hello","sum":532}\n\n{"body":"forged","sum":1}\n`,
    "samples/Log/monday.json": JSON.stringify({ lines: ["fine", "x".repeat(77), "fine"], note: "padding" }),
    "samples/Usr.json": "{}"
  })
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
  expect(results.filter(({ level }) => level === "error")).toHaveLength(run.report.summary.differ)
  expect(results.filter(({ ruleId }) => ruleId === "verify/no valid input")).toHaveLength(2)
})

test("the work tree and the index stay as they were", () => {
  expect(state(project)).toEqual(before)
})

test("a path narrows the run, --inputs bounds it, and agreement exits with 0", () => {
  const narrow = runVerify(project, "sam*.ts", "--inputs", "20", ...args)
  expect(narrow.status).toBe(0)
  expect(narrow.report.schemas.filter(({ file, inputs }) => file !== "same.ts" || inputs > 20)).toEqual([])
  expect(narrow.schemas.User.caveats).toEqual([
    `ran 20 of ${run.schemas.User.inputs} derived inputs; raise --inputs for the rest`
  ])
})
