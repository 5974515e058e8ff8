// A small application with its own test suite goes through `--all`, and nobody edits it afterwards.
import fs from "node:fs"
import path from "node:path"
import { describe, expect, test } from "vitest"
import { migrate } from "./support/in-process.js"
import { createProject, installedPackage, repository } from "./support/project.js"

const folder = path.join(repository, "__testfixtures__/application")
const application = Object.fromEntries(
  fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => [file, fs.readFileSync(path.join(folder, file), "utf8")])
)

/** Whether it compiles, and the outcome of each of its own tests. */
function healthOf(project) {
  const { stdout } = project.spawn(process.execPath, [
    installedPackage("vitest/vitest.mjs"),
    "run",
    "--reporter=json",
    "--no-cache"
  ])
  const suites = JSON.parse(stdout.slice(stdout.indexOf('{"num'))).testResults
  const tests = suites.flatMap((suite) => suite.assertionResults)
  return {
    errors: project.typeErrors(),
    tests: tests.map(({ status, failureMessages }) => failureMessages[0] ?? status)
  }
}

test("an application passes its suite on effect 3, and after one run on effect 4", () => {
  const project = createProject(application)
  project.link("vitest")
  project.commit()
  const healthy = { errors: [], tests: Array(5).fill("passed") }
  expect(healthOf(project)).toEqual(healthy)

  const { status, report } = project.migrate("--all")
  expect({ status, findings: report.findings }).toEqual({ status: 0, findings: [] })
  expect(JSON.parse(project.read("package.json")).dependencies.effect).toMatch(/^\^4\./)
  const migrated = project.tree()

  project.install("v4")
  expect(healthOf(project)).toEqual(healthy)
  project.migrate("--all")
  expect(project.tree()).toEqual(migrated)
})

describe("names that effect 4 reuses", () => {
  const inBothVersions = `import { Effect, Fiber, Layer, Queue } from "effect"

export const split = Effect.partition([1, 2], (n) => (n > 1 ? Effect.succeed(n) : Effect.fail("small")))
export const drain = (queue: Queue.Queue<number>) => Queue.takeAll(queue)
export const stop = (fiber: Fiber.Fiber<number>) => Fiber.interrupt(fiber)
export const inside = <R>(layer: Layer.Layer<R>) => Effect.provide(Effect.void, layer)
`
  const onV4 = `${inBothVersions}export const child = Effect.forkChild(Effect.void)\n`
  const manifest = (effect) => JSON.stringify({ name: "sample", type: "module", dependencies: { effect } })

  test("are left alone in a file that is written for effect 4, and rewritten beside it", async () => {
    const project = createProject({ "src/new.ts": onV4, "src/old.ts": inBothVersions })
    const { findings } = await migrate(project, { all: true })
    expect(project.read("src/new.ts")).toBe(onV4)
    expect(findings.filter(({ file }) => file === "src/new.ts")).toEqual([])
    const before = inBothVersions.split("\n").filter((line) => line.startsWith("export"))
    expect(before.filter((line) => project.read("src/old.ts").includes(`${line}\n`))).toEqual([])
  })

  test("are left alone in a package that is on effect 4", async () => {
    const project = createProject({ "package.json": manifest("^4.0.0"), "src/a.ts": inBothVersions }, "v4")
    await migrate(project, { all: true })
    expect(project.read("src/a.ts")).toBe(inBothVersions)
  })

  test.for(["v3", "v4"])("are rewritten once, with %s installed for the second run", async (version) => {
    const project = createProject({ "src/a.ts": inBothVersions })
    await migrate(project, { all: true })
    const once = project.tree()
    project.install(version)
    const { findings } = await migrate(project, { all: true })
    expect(project.read("src/a.ts")).not.toBe(inBothVersions)
    expect({ tree: project.tree(), findings: findings.filter(({ severity }) => severity === "manual") }).toEqual({
      tree: once,
      findings: []
    })
  })
})
