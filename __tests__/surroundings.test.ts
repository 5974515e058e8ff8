// What lies around the code: every file that may use Effect is migrated, recognised as done, or named.
import { describe, expect, test } from "vitest"
import { migrate } from "./support/in-process.js"
import { cli, createProject } from "./support/project.js"
import { ambiguous, filesWith, LEDGER, manifest, migrated, needsAPerson, oldCode } from "./support/sources.js"

const json = JSON.stringify
const BARREL = 'export { Schema } from "effect"\n'
const through = (specifier, text = ambiguous) => text.replace('"effect"', json(specifier))
const sitesOf = (report, id) => report.notes.find((note) => note.id === id)?.sites.map(({ file }) => file)

test("a doubtful use does not make a file v4, and a file that is taken for v4 is named", async () => {
  const project = createProject({
    "asserts.ts": `${ambiguous}Schema.asserts(When, { errors: "all" })\n`,
    "returned.ts": `${ambiguous}export function f(options) {\n  return Schema.asserts(When, options)\n}\n`,
    "static.ts": `${ambiguous}class A extends Schema.Class<A>("A")({}) {\n  static check() {}\n}\nA.check()\n`,
    "by-hand.ts": `${ambiguous}export const B = Schema.Literals(["b"])\n`
  })
  const report = await migrate(project)
  for (const file of ["asserts.ts", "returned.ts", "static.ts"]) expect(project.read(file)).toContain("DateFromString")
  expect(filesWith(report, "unchanged")).toEqual(["by-hand.ts"])
  expect(sitesOf(report, "taken-for-v4")).toEqual(["by-hand.ts"])
})

test.each([
  ["^4.2.1", "outvoted", ["when.ts"], ["odd.ts"]],
  ["4.0.0-beta.21", "prerelease", ["odd.ts"], []]
])("one old name does not outweigh a package on %s", async (range, note, named, changed) => {
  const done = ["a.ts", "b.ts", "c.ts"].map((file) => [file, `${ambiguous}Schema.Literals([])\n`])
  const files = { ...Object.fromEntries(done), "odd.ts": oldCode(), "when.ts": ambiguous }
  const project = createProject({ ...files, "package.json": manifest(range) }, "none")
  const report = await migrate(project, { all: true })
  expect([filesWith(report, "changed"), sitesOf(report, note)]).toEqual([changed, named])
  expect((await migrate(project, { all: true })).summary.changed).toBe(0)
  await migrate(project, { from: "3", paths: ["when.ts"] })
  expect(project.read("when.ts")).toBe(migrated(ambiguous))
})

test("imports are followed to sources that are not built, and through Deno's import maps", async () => {
  const kit = (name, fields) => ({ [`${name}/package.json`]: manifest("^3", { name, ...fields }) })
  const users = {
    "app/deep.ts": through("deep/kit"),
    "app/types.ts": through("types"),
    "app/entry.ts": through("entry"),
    "app/built.ts": through("built/kit"),
    "own/code/a.ts": through("#model/kit"),
    "deno/src/a.ts": through("@/kit.ts"),
    "deno/src/b.ts": through("kit")
  }
  const project = createProject({
    ...users,
    ...kit("deep", { exports: { "./kit": { types: "./dist/model/kit.d.ts", import: "./dist/model/kit.js" } } }),
    "deep/src/model/kit.ts": BARREL,
    ...kit("types", { exports: { ".": { types: "./code/main.ts", default: "./bundle.js" } } }),
    "types/code/main.ts": BARREL,
    ...kit("entry", { main: "./bundle.js", types: "./code/main.ts" }),
    "entry/code/main.ts": BARREL,
    ...kit("built", { exports: { "./*": "./target/*.mjs" } }),
    "built/tsconfig.build.json": json({ compilerOptions: { rootDir: "code", outDir: "target" } }),
    "built/code/kit.mts": BARREL,
    ...kit("own", { imports: { "#*": "./dist/*.js" } }),
    "own/tsconfig.json": json({ compilerOptions: { rootDir: "code", outDir: "dist" } }),
    "own/code/model/kit.ts": BARREL,
    "deno/deno.json": json({ imports: { "@/": "./src/", kit: "./src/kit.ts", effect: "npm:effect@^3" } }),
    "deno/src/kit.ts": BARREL
  })
  expect((await migrate(project)).findings).toEqual([])
  for (const [file, text] of Object.entries(users)) expect(project.read(file), file).toBe(migrated(text))
})

test("an import that cannot be followed is named if it is used like Effect, and only then", async () => {
  const named = {
    "alias.ts": through("effect3"),
    "alias-member.ts": 'import { Date } from "effect3/Schema"\nexport const When = Date\n',
    "barrel-user.ts": 'import { S } from "./barrel"\nexport const When = S.Date\n',
    "bundler-alias.ts": 'import * as S from "~/schema"\nexport const A = S.Struct({ at: S.Date, own: S.Money })\n',
    "generated.ts": 'import { Effect } from "./generated/runtime.js"\nexport const a = Effect.either(Effect.void)\n',
    "installed.ts": through("built-on-it"),
    "not-installed.ts": through("absent"),
    "url.ts": through("https://esm.sh/effect@3.22.6"),
    "workspace.ts": through("unbuilt")
  }
  const harmless = {
    "barrel.ts": 'export * from "./gone"\n',
    "alias4.ts": through("effect4"),
    "client.ts": 'import { Prisma } from "./generated/client"\nimport "./a.css"\nexport const a = Prisma.Date\n',
    "fp.ts": 'import { Option } from "absent"\nexport const a = Option.map\n',
    "mongoose.ts": 'import { Schema } from "absent"\nexport const a = [Schema.Types, new Schema({})]\n'
  }
  const dependencies = { effect: "^3", effect3: "npm:effect@^3", effect4: "npm:effect@4", absent: "1" }
  const project = createProject({
    ...named,
    ...harmless,
    "package.json": json({ dependencies }),
    "unbuilt/package.json": json({ name: "unbuilt", exports: "./bundle.js" }),
    "node_modules/built-on-it/package.json": json({ peerDependencies: { effect: "^3" } })
  })
  const { findings, summary } = await migrate(project)
  expect(findings.map(({ file, line }) => `${file}:${line}`).sort()).toEqual(
    Object.keys(named)
      .map((file) => `${file}:1`)
      .sort()
  )
  expect(summary.changed).toBe(0)
})

test("such a file stays in the report after its package has moved, and is migrated once the import can be followed", async () => {
  const project = createProject({ "a.ts": through("./generated.js") })
  await migrate(project, { all: true })
  expect(project.read("package.json")).toContain("^4.2.1")
  expect((await migrate(project, { all: true })).findings).toMatchObject([{ file: "a.ts", api: "./generated.js" }])
  project.write("generated.ts", BARREL)
  expect((await migrate(project, { all: true })).findings).toEqual([])
  expect(project.read("a.ts")).toBe(migrated(through("./generated.js")))
})

describe("effect 4 code is left alone with nothing installed", () => {
  test.each([
    ["in deno.json", { "package.json": "{}", "deno.json": json({ imports: { effect: "npm:effect@^4.2.1" } }) }],
    ["in the specifier", { "a.ts": through("npm:effect@4.2.1") }],
    ["in a barrel", { "package.json": "{}", "a.ts": through("./b.ts"), "b.ts": through("npm:effect@4", BARREL) }],
    ["by Yarn's npm:", { "package.json": manifest("npm:^4.2.1") }],
    ["by Yarn's patch:", { "package.json": manifest("patch:effect@npm%3A4.2.1#~/.yarn/patches/effect.patch") }]
  ])("if it is stated %s", async (_, files) => {
    const project = createProject({ "a.ts": ambiguous, ...files }, "none")
    const before = project.tree()
    await migrate(project, { all: true })
    expect(project.read("a.ts")).toBe(before["a.ts"])
  })
})

test.each([
  ["pnpm-workspace.yaml", "catalog:\n  effect: [^3\n", "catalog:\n  effect: ^3.22.6\n"],
  ["package.json", '{ "dependencies": <<<<<<< HEAD', manifest("^3.22.6")]
])("the version is not guessed while %s does not parse", async (file, broken, mended) => {
  const project = createProject({ "package.json": manifest("catalog:"), [file]: broken, "a.ts": ambiguous }, "none")
  const report = await migrate(project)
  expect([sitesOf(report, "unreadable-settings"), sitesOf(report, "unknown-version")]).toEqual([[file], ["a.ts"]])
  expect(project.read("a.ts")).toBe(ambiguous)
  project.write(file, mended)
  await migrate(project)
  expect(project.read("a.ts")).toBe(migrated(ambiguous))
})

describe("git's view counts", () => {
  test("for files that it tracks despite .gitignore, and for the ledger", async () => {
    const files = ["a.gen.ts", "b.gen.ts", "gen/deep/a.ts", "gen/b.ts", "gen/skipped/a.ts"]
    const project = createProject({
      ...Object.fromEntries(files.map((file) => [file, oldCode()])),
      ".gitignore": "node_modules\n*.gen.ts\ngen/\n.*.json\n"
    })
    project.commit()
    project.git("add", "-f", "a.gen.ts", "gen/deep/a.ts", "gen/skipped/a.ts")
    project.commit()
    const report = await migrate(project, { ignore: ["skipped"] })
    expect(filesWith(report, "changed")).toEqual(["a.gen.ts", "gen/deep/a.ts"])
    expect(sitesOf(report, "ignored-ledger")).toEqual([LEDGER])
    project.git("add", "-f", LEDGER)
    expect(sitesOf(await migrate(project), "ignored-ledger")).toBeUndefined()
  })

  test("for the exclude files, in a linked worktree too", async () => {
    const project = createProject({ "a.ts": oldCode() })
    project.commit()
    project.git("worktree", "add", "-q", "linked")
    project.git("config", "core.excludesFile", project.at(".git/mine"))
    project.write(".git/info/exclude", "private.ts\n")
    project.write(".git/mine", "scratch.ts\n")
    for (const file of ["private.ts", "scratch.ts"]) project.write(`linked/${file}`, oldCode())
    expect(filesWith(await migrate(project, { cwd: project.at("linked") }), "changed")).toEqual(["a.ts"])
  })
})

test("SARIF names files from the top of the repository", () => {
  const project = createProject({ "apps/web/src/a b.ts": needsAPerson })
  project.commit()
  project.spawn(process.execPath, [cli, "--report", "x.sarif"], { cwd: project.at("apps/web") })
  const [{ locations }] = JSON.parse(project.read("apps/web/x.sarif")).runs[0].results
  expect(locations[0].physicalLocation.artifactLocation.uri).toBe("apps/web/src/a%20b.ts")
})
