import { spawn } from "node:child_process"
import { once } from "node:events"
import fs from "node:fs"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { migrate } from "./support/in-process.js"
import { cli, createProject, openProject } from "./support/project.js"
import { ambiguous, filesWith, IMPORT, manifest, needsAPerson, needsHelper, oldCode } from "./support/sources.js"

const ESC = "\u001B"
let project, before
beforeAll(() => {
  const hostile = `${oldCode()}// ${ESC}]0;title\u0007\n`
  project = openProject({
    "src/a.ts": hostile,
    [`src/m${ESC}[31m.ts`]: needsAPerson,
    "plain/b.js": "f()\n",
    "a.css": ""
  })
  before = project.tree()
})
afterAll(() => project.remove())

const preloaded = (name, args, env = {}) =>
  project.spawn(process.execPath, ["--import", new URL(`support/${name}.mjs`, import.meta.url).href, cli, ...args], {
    env: { PATH: process.env.PATH, ...env }
  })

test.each([
  [["missing"], /missing: no such file, folder or match/],
  [["--bogus"], /unknown option '--bogus'[^]*--help/],
  [["--only", "bogus"], /Unknown transform "bogus"[^]*schema-codemod list/],
  [["--report", "out.txt"], /must end in \.html, \.json, \.md, \.sarif/],
  [["--report", "a.css/out.md"], /a\.css is a file/]
])("%j exits 2, says what is valid and touches nothing", (args, message) => {
  expect(project.run(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) })
  expect(project.tree()).toEqual(before)
})

test.each([
  [{ paths: ["src/*.nope"] }, /no such file, folder or match/],
  [{ paths: ["a.css"] }, /a\.css: not a kind of file to migrate \(\.ts /],
  [{ jobs: 0 }, /--jobs must be a whole number/],
  [{ from: "old" }, /--from old is not a version/],
  [{ typecheck: true, dryRun: true }, /--typecheck checks written files/]
])("%j is refused likewise", async (options, message) => {
  await expect(migrate(project, options)).rejects.toMatchObject({
    name: "Refusal",
    message: expect.stringMatching(message)
  })
  expect(project.tree()).toEqual(before)
})

test("--check prints counts, then findings by API with a place, why and fix, then next steps", () => {
  const { status, stdout } = project.run("--check")
  expect(status).toBe(1)
  expect(stdout).toMatch(/^Would change 2 files; looked at 3 files in this folder\.\n {2}rename +\d rewrites?\n/)
  expect(stdout).toMatch(/Left for you \(1\)\n {2}Schema\.ReadonlyMapFromSelf \(1\)\n {4}why: .+\n {4}fix: .+\n/)
  expect(stdout).toContain("      src/m\\u001b[31m.ts:4:18\n")
  expect(stdout).toMatch(/Next steps\n {2}1\. .*src\/a\.ts[^]*effect@4/)
  expect(stdout).not.toContain(ESC)
  expect(project.tree()).toEqual(before)
})

test("a run that finds no Schema code says so, and where it looked", () => {
  const stdout = expect.stringMatching(/^No Schema code found; looked at 1 file in plain\./)
  expect(project.run("plain", "--check")).toMatchObject({ status: 0, stdout })
})

describe("output", () => {
  test("on a terminal has a coloured diff and a progress bar, and no escape sequence of the user's", () => {
    const { stdout, stderr } = preloaded("terminal", ["-d"])
    expect(stdout).toContain(`${ESC}[32m+export const A`)
    expect(stdout).toContain(" // \\u001b]0;title\\u0007\n")
    expect(stderr).toMatch(/Migrating .* 0%/)
  })

  test("is plain under NO_COLOR, and in a pipe even under CI", () => {
    const quiet = preloaded("terminal", ["-d"], { NO_COLOR: "1" })
    expect(quiet.stdout + quiet.stderr).not.toContain(ESC)
    const piped = project.spawn(process.execPath, [cli, "-d"], { env: { CI: "true", TERM: "xterm" } })
    expect(piped.stdout).toContain("\n+export const A")
    expect(piped.stderr).not.toContain(ESC)
  })

  test("into a closed pipe ends without a stack trace", async () => {
    const child = spawn(process.execPath, [cli, "-d"], { cwd: project.root })
    child.stdout.destroy()
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")])
    expect(stderr.join("")).toMatch(/^Would change(?![^]*EPIPE)/)
    expect(status).toBe(0)
  })
})

test.each([["--help"], ["list"], ["--check"]])("%s loads neither ts-morph nor jscodeshift", (argument) => {
  const { stderr } = preloaded("loaded", [argument])
  expect(stderr).toContain("node_modules/commander/")
  expect(stderr).not.toMatch(/node_modules\/(@?ts-morph|jscodeshift)/)
})

test("--jobs gives the same tree and report as one thread", () => {
  const files = {
    "package.json": manifest("^4.2.1"),
    "a/when.ts": ambiguous,
    "b/base.ts": oldCode("Base"),
    "c/Count.vue": `<script lang="ts">\n${needsHelper}</script>\n`,
    "d/broken.ts": `${IMPORT}\nconst = 1\n`,
    "e/left-out.ts": ambiguous,
    "f/manual.ts": needsAPerson,
    "g/picked.ts": 'import { Base } from "../b/base"\nexport const Picked = Base.pick("wire")\n'
  }
  const [one, three] = ["1", "3"].map((jobs) => {
    const each = createProject(files)
    const { report, stdout } = each.migrate("--jobs", jobs, "--ignore", "e")
    return { report, stdout, tree: each.tree() }
  })
  expect(three).toEqual(one)
  expect(filesWith(one.report, "changed")).toHaveLength(5)
})

test("--typecheck reports the type errors in migrated files only", () => {
  const typed = createProject(
    { "a.ts": `${needsHelper}export const n: number = "one"\n`, "b.ts": "const b: 1 = 2\n" },
    "v4"
  )
  const { status, report } = typed.migrate("--typecheck")
  expect([status, report.summary.manual]).toEqual([0, 1])
  expect(report.findings).toMatchObject([{ file: "a.ts", line: 3, transform: "typecheck" }])
})

test("the checker settles what bindings cannot, for each file that asks", () => {
  const asking = `import { identity, Schema } from "effect"
import { box } from "./box"
export const A = box(Schema.String).value.annotations({ title: "a" })
export const B = box({ annotations: identity }).value.annotations({ title: "b" })\n`
  const names = ["a", "b", "c", "d", "e"].map((name) => `${name}.ts`)
  const typed = createProject({
    "box.ts": "export declare function box<T>(value: T): { value: T }\n",
    ...Object.fromEntries(names.map((name) => [name, `\uFEFF${asking}`]))
  })
  expect(typed.migrate().report.findings).toEqual([])
  for (const name of names) expect(typed.read(name)).toBe(`\uFEFF${asking.replace(".annotations(", ".annotate(")}`)
})

test("--report writes Markdown and SARIF, in a folder that it makes", () => {
  const own = createProject({ "m.ts": needsAPerson })
  for (const name of ["r.md", "r.sarif"]) own.run("--report", `out/${name}`)
  expect(own.read("out/r.md")).toContain("- [ ] `m.ts:4:18`")
  expect(JSON.parse(own.read("out/r.sarif")).runs[0].results).toHaveLength(1)
  expect(fs.readdirSync(own.at("out"))).toEqual(["r.md", "r.sarif"])
})
