import fs from "node:fs"
import { fileURLToPath } from "node:url"
import { describe, expect, test } from "vitest"
import { migrate } from "./support/in-process.js"
import { cli, createProject } from "./support/project.js"
import {
  ambiguous,
  errorsOf,
  filesWith,
  IMPORT,
  LEDGER,
  manifest,
  migrated,
  needsHelper,
  newCode,
  oldCode
} from "./support/sources.js"

const interfering = (project, env) =>
  project.spawn(process.execPath, ["--import", fileURLToPath(new URL("support/interfere.mjs", import.meta.url)), cli], {
    env: { ...process.env, ...env }
  })

/** Once a.ts is migrated, nothing in the code says that it or when.ts was ever on v3. */
const files = {
  "package.json": manifest("^4.2.1"),
  "src/a.ts": `${IMPORT}\nexport const A = Schema.DateFromSelf\n`,
  "src/count.ts": needsHelper,
  "src/when.ts": ambiguous
}
async function undisturbed(given = files) {
  const project = createProject(given)
  const report = await migrate(project)
  return { tree: project.tree(), report }
}
const lessLedger = (tree) => ({ ...tree, [LEDGER]: undefined })

describe("uncommitted edits", () => {
  test("in a file that would change are refused, staged, unstaged or untracked, unless forced", () => {
    const project = createProject({ "edited.ts": oldCode("A"), "staged é.ts": oldCode("B"), "clean.ts": oldCode("C") })
    project.commit()
    project.write("staged é.ts", oldCode("B2"))
    project.git("add", "-A")
    project.write("edited.ts", oldCode("A2"))
    project.write("new/untracked.ts", oldCode("D"))
    project.write("unrelated.ts", "export {}\n")
    const before = project.tree()

    const refused = project.run()
    expect(refused.status).toBe(2)
    expect(refused.stderr).toMatch(/edited\.ts, new\/untracked\.ts, staged é\.ts\.\n.*--force/)
    expect(project.run("--dry-run").status).toBe(0)
    expect(project.tree()).toEqual(before)
    expect(project.run("--force").status).toBe(0)
    expect(project.read("edited.ts")).toBe(newCode("A2"))
  })

  test("are no obstacle if an earlier run made them, and are one again once the user adds to them", async () => {
    const bigInt = (name) => `${IMPORT}\nexport const ${name} = [Schema.BigInt, Schema.DateFromSelf]\n`
    const project = createProject({ "src/a.ts": oldCode(), "src/count.ts": needsHelper, "b.ts": bigInt("B") })
    project.commit()
    await migrate(project, { paths: ["src"], only: ["wire-formats"] })
    const helpers = project.read("src/schema-compat.ts")

    project.write("src/schema-compat.ts", `${helpers}// mine\n`)
    expect(project.run()).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("edits in src/schema-compat.ts.")
    })
    project.write("src/schema-compat.ts", helpers)
    await migrate(project)
    expect(project.read("src/a.ts")).toBe(newCode())
  })
})

describe("a run that is cut short", () => {
  test("by a kill at any step leaves whole files, and a rerun gives the undisturbed tree and findings", async () => {
    const expected = await undisturbed()
    let step = 1
    for (; ; step++) {
      const project = createProject(files)
      const old = project.tree()
      project.commit()
      if (interfering(project, { KILL_AT: step }).signal !== "SIGKILL") break
      for (const [file, text] of Object.entries(project.tree()).filter(([name]) => !/\.(tmp|journal)$/.test(name)))
        expect([old[file], expected.tree[file]], `step ${step}`).toContain(text)
      const report = await migrate(project)
      expect(project.tree(), `step ${step}`).toEqual(expected.tree)
      expect(report.summary.rewrites, `step ${step}`).toEqual(expected.report.summary.rewrites)
    }
    // The journal and five files are each written and renamed, and the journal is removed.
    expect(step - 1).toBe(13)
  })

  test("does not count a file as migrated that it never reached, even if that is then edited", async () => {
    const project = createProject(files)
    interfering(project, { KILL_AT: 12 })
    expect(project.read(LEDGER)).toContain("src/when.ts")
    project.write("src/when.ts", `${project.read("src/when.ts")}// later\n`)
    await migrate(project)
    expect(project.read("src/when.ts")).toBe(`${migrated(ambiguous)}// later\n`)
  })

  test("is not taken back by a run with other options", async () => {
    const project = createProject(files)
    interfering(project, { KILL_AT: 13 })
    expect(project.exists(".schema-codemod.journal")).toBe(true)
    await migrate(project, { only: ["variadic-to-array"] })
    expect(project.tree()).toEqual((await undisturbed()).tree)
  })

  // A limit on file size gives what a full disk does: a short write, then an error.
  const withRoomFor = (project, blocks) =>
    project.spawn("sh", ["-c", `ulimit -f ${blocks}; exec "$@"`, "sh", process.execPath, cli])

  test("by a full disk truncates nothing", async () => {
    const large = { ...files, "src/large.ts": `${IMPORT}\n${"Schema.Date\n".repeat(1000)}` }
    const project = createProject(large)
    const before = project.tree()
    expect(withRoomFor(project, 1)).toMatchObject({ status: 2, stderr: expect.stringContaining("EFBIG") })
    expect(project.tree()).toEqual(before)

    expect(withRoomFor(project, 36)).toMatchObject({ status: 1, stdout: expect.stringMatching(/large\.ts: .*EFBIG/) })
    expect(project.read("src/large.ts")).toBe(large["src/large.ts"])
    await migrate(project)
    expect(project.tree()).toEqual((await undisturbed(large)).tree)
  })

  test("by a read-only file goes on with the others", async () => {
    const project = createProject(files)
    fs.chmodSync(project.at("src/when.ts"), 0o444)
    const { status, report } = project.migrate()
    expect([status, errorsOf(report)]).toEqual([1, { "src/when.ts": expect.stringContaining("read-only") }])
    expect(project.read("src/when.ts")).toBe(ambiguous)
    fs.chmodSync(project.at("src/when.ts"), 0o644)
    await migrate(project)
    expect(project.tree()).toEqual((await undisturbed()).tree)
  })

  test.each(["writeFileSync", "renameSync"])("by an edit before its first %s keeps the edit", async (moment) => {
    const project = createProject(files)
    const { status, stdout } = interfering(project, { EDIT: "src/when.ts", EDIT_BEFORE: moment })
    expect([status, stdout]).toEqual([1, expect.stringMatching(/when\.ts: .*changed on disk/)])
    expect(project.read("src/when.ts")).toBe(`${ambiguous}// typed meanwhile\n`)
    await migrate(project)
    const expected = await undisturbed({ ...files, "src/when.ts": `${ambiguous}// typed meanwhile\n` })
    expect(lessLedger(project.tree())).toEqual(lessLedger(expected.tree))
  })

  test("by an edit in a later stage leaves that stage unrecorded", async () => {
    const project = createProject({ "a.ts": oldCode() })
    await migrate(project, { only: ["wire-formats"] })
    const ledger = project.read(LEDGER)
    expect(interfering(project, { EDIT: "a.ts", EDIT_BEFORE: "renameSync" }).status).toBe(1)
    expect(project.read(LEDGER)).toBe(ledger)
  })

  test("by an edit to a reverted file records that it is old again", async () => {
    const project = createProject({ "when.ts": ambiguous })
    await migrate(project)
    project.write("when.ts", ambiguous)
    expect(interfering(project, { EDIT: "when.ts", EDIT_BEFORE: "writeFileSync" }).status).toBe(1)
    await migrate(project)
    expect(project.read("when.ts")).toBe(`${migrated(ambiguous)}// typed meanwhile\n`)
  })
})

test.each([
  ["cut off", '{ "version": 1, "files": {', "is damaged"],
  ["with a bad entry", '{ "version": 1, "files": { "a.ts": [{ "ran": "v4" }] } }', "bad entry for a.ts"],
  ["from a newer release", '{ "version": 2, "files": {} }', "newer schema-codemod"]
])("a ledger %s is refused, even with --force", (_, ledger, cause) => {
  const project = createProject({ "a.ts": oldCode(), [LEDGER]: ledger })
  const before = project.tree()
  const { status, stderr } = project.run("--force")
  expect([status, stderr]).toEqual([2, expect.stringMatching(new RegExp(`${LEDGER}.*${cause}`))])
  expect(project.tree()).toEqual(before)
})

test("files past a limit are refused by name under a 512 MB heap, and the others go on", () => {
  const nested = (open, close, depth) => `${IMPORT}\nconst a = ${open.repeat(depth)}Schema.Date${close.repeat(depth)}\n`
  const project = createProject({
    "a.ts": oldCode(),
    "large.ts": IMPORT + "\nSchema.Date;".repeat(1_500_000),
    "bundle.js": "f(1);".repeat(4_000_000),
    "nested.ts": nested("Schema.Array(", ")", 50_000),
    "chained.ts": nested("", ".pipe(f)", 50_000),
    "just-past.ts": nested("", ".a", 1001),
    "dense.ts": IMPORT + "\nSchema.Date;".repeat(300_000),
    "within.ts": nested("Schema.Struct({ a: ", " })", 100)
  })
  const { status } = project.spawn(process.execPath, ["--max-old-space-size=512", cli, "--report", "report.json"])
  const report = JSON.parse(project.read("report.json"))
  const tooDeep = expect.stringContaining("nested past the limit")
  expect(errorsOf(report)).toEqual({
    "large.ts": expect.stringMatching(/^its size, 18\.6 MB, is past the limit/),
    "dense.ts": expect.stringMatching(/more than \d+ tokens.*max-old-space-size/),
    "nested.ts": tooDeep,
    "chained.ts": tooDeep,
    "just-past.ts": tooDeep
  })
  expect([status, filesWith(report, "changed")]).toEqual([1, ["a.ts", "within.ts"]])
})
