import { describe, expect, test } from "vitest"
import { built, migrate } from "./support/in-process.js"
import { createProject } from "./support/project.js"
import { ambiguous, LEDGER, migrated, needsHelper, newCode, oldCode } from "./support/sources.js"

const json = (value) => `${JSON.stringify(value, null, 2)}\n`
const all = (project, options) => migrate(project, { all: true, ...options })
const places = (report) => report.findings.map(({ file, line, severity, api }) => `${file}:${line} ${severity} ${api}`)
const rangesIn = (project, ...files) => files.map((file) => JSON.parse(project.read(file)).dependencies.effect)
const onV3 = (more) => json({ name: "a", type: "module", dependencies: { effect: "^3.22.6" }, ...more })

test.each([
  ["3.17.0", "4.2.1"],
  ["^3.17", "^4.2"],
  ["~3.17.0", "~4.2.1"],
  ["3.x", "4.x"],
  [">=3.10.0 <4.0.0", ">=4.2.1 <5.0.0"],
  ["^2.4.0 || ^3.0.0", "^4.2.1"],
  ["^3.0.0 || ^4.0.0", "^4.0.0"],
  ["npm:^3.17.0", "npm:^4.2.1"],
  ["npm:/effect@^3.17.0/", "npm:/effect@^4.2.1/"],
  ["github:Effect-TS/effect", undefined],
  ["patch:effect@npm%3A3.17.0#./a.patch", undefined]
])("the range %s becomes %s", (range, moved) => {
  expect(built("transforms/dependencies/releases/ranges.js").movedRange(range, "effect")).toBe(moved)
})

describe("package.json", () => {
  const before = `{
  "name": "shop", "type": "module",
  "dependencies": {
    "@effect-atom/atom-react": "~0.4.0",
    "@effect/printer": "^0.45.0",
    "effect": "~3.17.0",
    "react": "^19.0.0",
    "scheduler": "^0.26.0",
    "@effect/platform": "^0.90.0"
  },
  "devDependencies": { "@effect/cli": "0.69.0", "@effect/language-service": "^0.30.0" },
  "optionalDependencies": { "@effect/sql-pg": "0.45.0" },
  "peerDependencies": { "effect": ">=3.10.0 <4.0.0", "@effect/rpc": "*" },
  "peerDependenciesMeta": { "@effect/rpc": { "optional": true } },
  "overrides": { "effect": "$effect", "@effect/sql-pg": { ".": "0.45.0" }, "old-lib": { "effect": "3.1.0" } },
  "resolutions": { "**/effect": "3.17.0", "old-lib/effect": "3.1.0" },
  "pnpm": { "overrides": { "@effect/sql": "0.44.0", "effect": "^3.17.0" } }
}
`
  const after = `{
  "name": "shop", "type": "module",
  "dependencies": {
    "@effect/atom-react": "~4.2.1",
    "effect": "~4.2.1",
    "react": "^19.0.0",
    "scheduler": "^0.26.0"
  },
  "devDependencies": { "@effect/language-service": "^0.30.0" },
  "optionalDependencies": { "@effect/sql-pg": "4.2.1" },
  "peerDependencies": { "effect": ">=4.2.1 <5.0.0" },
  "peerDependenciesMeta": { },
  "overrides": { "effect": "$effect", "@effect/sql-pg": { ".": "4.2.1" }, "old-lib": { "effect": "3.1.0" } },
  "resolutions": { "**/effect": "4.2.1", "old-lib/effect": "3.1.0" },
  "pnpm": { "overrides": { "effect": "^4.2.1" } }
}
`
  test.each([
    ["as it is", (text) => text],
    [
      "with Bun's comments and trailing commas",
      (text) => text.replace("{\n", "{ // shop\n").replace(/\n\}\n$/, ",\n}\n")
    ],
    ["with a BOM, CRLF and tabs", (text) => `\uFEFF${text.replaceAll("\n", "\r\n").replaceAll("  ", "\t")}`]
  ])("moves in every field, and keeps its layout: %s", async (_, saved) => {
    const project = createProject({ "package.json": saved(before), "a.ts": ambiguous })
    expect((await all(project)).findings).toEqual([])
    expect(project.read("a.ts")).toBe(migrated(ambiguous))
    expect(project.read("package.json")).toBe(saved(after))
    const once = project.tree()
    expect((await all(project)).summary.changed).toBe(0)
    expect(project.tree()).toEqual(once)
  })

  test("is in the dry run's diff, and no lockfile is", () => {
    const project = createProject({ "package.json": before, "a.ts": oldCode(), "pnpm-lock.yaml": "# effect@3\n" })
    project.commit()
    const { stdout, stderr } = project.run("--all", "--dry-run")
    expect(project.read("package.json")).toBe(before)
    expect(project.spawn("git", ["apply"], { input: stdout }).status).toBe(0)
    expect(["package.json", "pnpm-lock.yaml"].map(project.read)).toEqual([after, "# effect@3\n"])
    expect(stderr).toContain("`pnpm install`")
  })

  test("stays without --all, and the run names each companion and where it went", async () => {
    const user =
      'import { Rpc } from "@effect/rpc"\nimport * as N from "@effect/platform-node/NodePath"\nexport { Rpc, N }\n'
    const project = createProject({ "package.json": before, "a.ts": oldCode(), "b.ts": user })
    const note = (await migrate(project)).notes.find(({ id }) => id === "companions")
    expect(project.read("package.json")).toBe(before)
    expect(note.message).toMatch(
      /2 imports.*platform-node \(1\) has a release 4\.2\.1.*@effect\/rpc \(1\).*`effect\/rpc`/
    )
    expect(note.sites.map(({ file, line }) => `${file}:${line}`)).toEqual(["b.ts:1", "b.ts:2"])
  })
})

describe("a catalog", () => {
  const yaml = (effect, platform) =>
    `# versions\npackages:\n  - packages/*\ncatalog:\n${platform}  effect: ${effect} # core\ncatalogs:\n  next:\n    effect: '4.0.0'\n`
  const inYaml = [yaml("^3.17.0", '  "@effect/platform": ^0.90.0\n'), yaml("^4.2.1", "")]
  const bun = (catalog) => json({ workspaces: { packages: ["packages/*"], catalog } })
  const user = (more) => json({ name: "user", dependencies: { ...more, effect: "catalog:" } })

  test.each([
    ["pnpm-workspace.yaml", ...inYaml],
    [".yarnrc.yml", ...inYaml],
    ["package.json", bun({ "@effect/platform": "^0.90.0", effect: "^3.17.0" }), bun({ effect: "^4.2.1" })]
  ])("in %s moves with the last package that uses it, as in one run", async (file, before, after) => {
    const files = {
      "package.json": json({ workspaces: ["packages/*"] }),
      [file]: before,
      "packages/a/package.json": user({ "@effect/platform": "catalog:" }),
      "packages/a/a.ts": oldCode(),
      "packages/b/package.json": user(),
      "packages/b/b.ts": oldCode()
    }
    const [parts, whole] = [createProject(files, "none"), createProject(files, "none")]
    const { findings } = await all(parts, { paths: ["packages/a"] })
    expect(findings).toMatchObject([{ file, message: expect.stringContaining("packages/b/b.ts") }])
    expect(parts.read(file)).toBe(before)
    await all(parts, { paths: ["packages/b"] })
    expect([file, "packages/a/package.json"].map(parts.read)).toEqual([after, user()])
    await all(whole)
    expect(parts.tree()).toEqual(whole.tree())
  })
})

test("deno.json and the versions in specifiers move, in a helper module that grows too", async () => {
  const deno = (effect, more) =>
    `{\n  // pinned\n  "imports": {\n${more}    "effect/": "npm:/effect@${effect}/",\n  }\n}\n`
  const direct = (text) => text.replace('"effect"', '"npm:effect@3.22.6"')
  const project = createProject(
    {
      "package.json": "{}",
      "app/deno.jsonc": deno("^3.17.0", '    "@effect/platform": "npm:@effect/platform@^0.90.0",\n'),
      "app/a.ts": direct(needsHelper),
      "app/b.ts": direct(needsHelper.replace("NumberFromString", "BigIntFromNumber"))
    },
    "none"
  )
  await migrate(project, { paths: ["app/a.ts"] })
  await all(project)
  expect(project.read("app/deno.jsonc")).toBe(deno("^4.2.1", ""))
  const helpers = project.read("app/schema-compat.ts")
  expect(new Set(helpers.match(/(?<=from ").*(?=")/g))).toEqual(new Set(["npm:effect@4.2.1"]))
  expect(helpers).toMatch(/const NumberFromString[^]*const BigIntFromNumber/)
})

describe("a package stays", () => {
  const files = { "a/package.json": onV3(), "a/a.ts": oldCode(), "b/package.json": onV3(), "b/b.ts": oldCode() }
  const workspace = { "package.json": json({ workspaces: ["*"] }), ...files }

  test("while one of its files has failed, and its neighbour moves", async () => {
    const project = createProject({ ...workspace, "b/broken.ts": `${oldCode()}(` })
    expect(places(await all(project))).toEqual(["b/package.json:5 manual effect"])
    expect(rangesIn(project, "a/package.json", "b/package.json")).toEqual(["^4.2.1", "^3.22.6"])
    project.write("b/broken.ts", oldCode())
    await all(project)
    expect(rangesIn(project, "b/package.json")).toEqual(["^4.2.1"])
  })

  test("while a migration is still ahead of its files", async () => {
    const project = createProject(workspace)
    await migrate(project, { only: ["dependencies"] })
    await all(project, { skip: ["keyof"] })
    expect(rangesIn(project, "a/package.json")).toEqual(["^3.22.6"])
    await all(project)
    expect([...rangesIn(project, "a/package.json"), project.read("a/a.ts")]).toEqual(["^4.2.1", newCode()])
  })
})

test("a package that comes to import effect is told so, and gets it under --all", async () => {
  const project = createProject({
    "package.json": json({ workspaces: ["*"] }),
    "kit/package.json": onV3({ name: "kit" }),
    "kit/index.ts": 'export { Schema } from "effect"\n',
    "app/package.json": json({ name: "app", dependencies: { kit: "workspace:*" } }),
    "app/a.ts": needsHelper.replace('"effect"', '"kit"')
  })
  const { notes } = await migrate(project)
  expect(notes.find(({ id }) => id === "missing-dependency").message).toContain("app/package.json")
  await all(project)
  expect(project.read("app/package.json")).toBe(
    json({ name: "app", dependencies: { effect: "^4.2.1", kit: "workspace:*" } })
  )
})

test("what does not fit effect 4 is named at its entry, and no version is invented", async () => {
  const dependencies = {
    "@effect/ai-openai": "^0.30.0",
    "@effect/vitest": "^0.25.0",
    effect: "^3.22.6",
    "has-peer": "1",
    "has-own": "1",
    "takes-both": "1",
    typescript: "~5.4.0",
    vitest: "^3.2.0"
  }
  const files = {
    "package.json": json({ dependencies, engines: { node: "20.x" } }),
    "tsconfig.json": json({ compilerOptions: { module: "commonjs", moduleResolution: "node10" } }),
    "node_modules/has-peer/package.json": json({ version: "1.0.0", peerDependencies: { effect: "^3.1.0" } }),
    "node_modules/has-own/package.json": json({ version: "1.0.0", dependencies: { effect: "3.1.0" } }),
    "node_modules/takes-both/package.json": json({ version: "1.0.0", peerDependencies: { effect: "^3 || ^4" } }),
    "a.ts": oldCode()
  }
  const project = createProject(files)
  const { notes } = await migrate(project)
  expect(notes.find(({ id }) => id === "requirements").message).toMatch(/22\.19.*20\.x.*5\.9.*ES modules only.*node10/)
  expect(places(await all(project))).toEqual([
    "package.json:3 manual @effect/ai-openai",
    "package.json:4 manual @effect/vitest",
    "package.json:6 manual has-peer",
    "package.json:7 review has-own",
    "package.json:9 manual typescript",
    "package.json:13 review node",
    "tsconfig.json:4 manual ES modules"
  ])
  expect(JSON.parse(project.read("package.json")).dependencies["@effect/ai-openai"]).toBe("^0.30.0")
})

test("an open range is for review, unless an override decides it", async () => {
  const dependencies = { "@effect/sql-pg": "*", effect: "*" }
  const project = createProject({
    "package.json": json({ dependencies, overrides: { effect: "3.14.0" } }),
    "a.ts": oldCode()
  })
  expect(places(await all(project))).toEqual(["package.json:3 review @effect/sql-pg"])
})

test("code that is written after the move is left alone, however often it is run on", async () => {
  const project = createProject({ "a.ts": oldCode() })
  await all(project)
  project.write("new.ts", ambiguous)
  const before = project.tree()
  await all(project)
  await all(project)
  expect(project.tree()).toEqual(before)
})

test("a project on effect 4 is left alone", async () => {
  const manifest = json({ dependencies: { effect: "^4.0.0" }, engines: { node: "20" } })
  const project = createProject({ "package.json": manifest, "a.ts": newCode() }, "v4")
  expect(await all(project)).toMatchObject({ findings: [], notes: [], summary: { changed: 0 } })
  expect(project.exists(LEDGER)).toBe(false)
})

test.each([
  [{}, "npm install effect@4", "npm uninstall @effect/schema"],
  [{ "yarn.lock": "" }, "yarn add effect@4", "yarn remove @effect/schema"],
  [{ "bun.lock": "" }, "bun add effect@4", "bun remove @effect/schema"],
  [{ "deno.lock": "" }, "deno add npm:effect@4", "deno remove @effect/schema"],
  [{ "package.json": onV3({ packageManager: "pnpm@9.0.0" }) }, "pnpm add effect@4", "pnpm remove @effect/schema"]
])("the next steps of a project with %o name its package manager", async (files, ...commands) => {
  const project = createProject({ ...files, "a.ts": oldCode().replace('"effect"', '"@effect/schema"') })
  const { nextSteps } = await built("src/index.js").migrateProject({ cwd: project.root, from: "0.75", dryRun: true })
  for (const command of commands) expect(nextSteps.join("\n")).toContain(`\`${command}\``)
})
