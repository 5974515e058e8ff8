// The package as the real `codemod` runner runs it, from a folder that is not the target.
import fs from "node:fs"
import path from "node:path"
import { expect, test } from "vitest"
import { parse } from "yaml"
import { installed } from "../scripts/installed.mjs"
import { createProject, repository } from "./support/project.js"
import { manifest, newCode, oldCode } from "./support/sources.js"

const TARGET = "my $(app) 'x'"

function setUp() {
  const project = createProject({
    "beside.ts": oldCode(),
    [`${TARGET}/package.json`]: manifest("^3.22.6"),
    [`${TARGET}/src/a.ts`]: oldCode()
  })
  project.commit()
  const { root: home } = createProject({}, "none")
  const runner = path.join(installed("tools"), "node_modules/codemod/codemod")
  const command = ["--disable-analytics", "workflow", "run", "-w", path.join(repository, "workflow.yaml"), "-t", TARGET]
  const run = (...args) =>
    project.spawn(process.execPath, [runner, ...command, "--no-interactive", ...args], {
      env: { PATH: process.env.PATH, HOME: home }
    })
  return { project, run }
}

test("the runner's dry run writes nothing, and its real run migrates the target alone", () => {
  const { project, run } = setUp()
  const before = project.tree()
  expect(run("--dry-run").status).toBe(0)
  expect(run("--param", "flags=--all --dry-run").stdout).toContain("+export const A")
  expect(project.tree()).toEqual(before)

  expect(run()).toMatchObject({ status: 0, stdout: expect.stringContaining("Changed 2 files") })
  expect([project.read(`${TARGET}/src/a.ts`), project.read("beside.ts")]).toEqual([newCode(), oldCode()])
  expect(project.read(`${TARGET}/package.json`)).toMatch(/"effect":"\^4\./)
})

test("a refusal fails the workflow", () => {
  expect(setUp().run("--param", "flags=--bogus").status).not.toBe(0)
})

test("codemod.yaml has the package's name and version, and is shipped with what it runs", () => {
  const read = (file) => parse(fs.readFileSync(path.join(repository, file), "utf8"))
  const { name, version, files } = read("package.json")
  expect(read("codemod.yaml")).toMatchObject({ name, version, workflow: "workflow.yaml" })
  expect(files).toEqual(expect.arrayContaining(["codemod.yaml", "workflow.yaml", "workflow"]))
})
