import fs from "node:fs"
import { expect, test } from "vitest"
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

const allOld = (...names) => Object.fromEntries(names.map((name) => [name, oldCode()]))
const noteOf = (report, id) => report.notes.find((note) => note.id === id)?.message
const changedBy = (project, ...args) => filesWith(project.migrate("--check", ...args).report, "changed")

test(".gitignore, node_modules, --ignore, build output and other repositories are left out", () => {
  const project = createProject({
    ...allOld("src/a.ts", "src/keep.gen.ts", "src/x.gen.ts", "out/a.ts", "lib/local/a.ts", "lib/out.ts", "private.ts"),
    ...allOld("lib/node_modules/x/a.ts", "app/[id]/a.ts", "app/i/a.ts", "src/deep/a.test.ts", "vendor/lib/a.ts"),
    "dist/a.js": `${oldCode()}//# sourceMappingURL=a.js.map\n`,
    "src/a.d.ts": `${IMPORT}\nexport const A: typeof Schema.DateFromSelf\n`,
    ".gitignore": "out/\r\n*.gen.ts\r\n",
    "src/.gitignore": "!keep.gen.ts\n",
    "lib/.gitignore": "/local\n"
  })
  project.git("init", "-q")
  project.git("init", "-q", "vendor/lib")
  project.write(".git/info/exclude", "private.ts\n")

  const { report } = project.migrate(
    "--check",
    "--ignore",
    "app/[id]",
    "--ignore",
    "*.test.ts",
    "--ignore",
    "./nothing/**"
  )
  expect(filesWith(report, "changed")).toEqual(["app/i/a.ts", "lib/out.ts", "src/a.ts", "src/keep.gen.ts"])
  expect(noteOf(report, "build-output")).toContain("dist/a.js, src/a.d.ts")
  expect(noteOf(report, "other-projects")).toContain("vendor/lib")
  expect(
    changedBy(project, "out", "src/x.gen.ts", "app/[id]/*.ts", "src/**/*.gen.ts", "lib/node_modules/x/a.ts")
  ).toEqual(["app/[id]/a.ts", "out/a.ts", "src/keep.gen.ts", "src/x.gen.ts"])
})

test("links stay links, loops end, and a file reached twice is migrated once", () => {
  const outside = createProject(allOld("a.ts"))
  const project = createProject(allOld("src/a.ts", "common/b.ts", "common/deep/c.ts", "unrelated/d.ts"))
  const links = {
    "src/alias.ts": "a.ts",
    "src/b.ts": "../common/b.ts",
    "src/deep": "../common/deep",
    "common/deep/back": "../../src",
    "src/up": "..",
    "src/self.ts": "self.ts",
    "src/dangling.ts": "missing.ts",
    "src/outside": outside.root
  }
  for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, project.at(link))

  const { report, status } = project.migrate("src", "src/alias.ts", "src/*.ts")
  expect(status).toBe(0)
  expect(filesWith(report, "changed")).toEqual(["common/b.ts", "common/deep/c.ts", "src/a.ts"])
  for (const file of filesWith(report, "changed")) expect(project.read(file)).toBe(newCode())
  for (const [link, target] of Object.entries(links)) expect(fs.readlinkSync(project.at(link))).toBe(target)
  expect(outside.read("a.ts")).toBe(oldCode())
  expect(noteOf(report, "other-projects")).toContain("src/outside")
})

test("a file that does not parse fails the run only if it has to do with Effect, or is named", async () => {
  const project = createProject({
    "a.ts": oldCode(),
    "barrel.ts": 'export { Schema as S } from "effect"\n',
    "direct.ts": `${IMPORT}\n\nconst = 1\n`,
    "indirect.ts": 'import { S } from "./barrel"\nS.Date(\n',
    "flow.js": 'import { Schema } from "mongoose"\nconst a: ?string = null\n',
    "video.ts": Buffer.from([0x47, 0, 0x11, 0, 0xff]),
    "half.ts": Buffer.from(`\uFEFF${oldCode()}`, "utf16le").subarray(0, -1)
  })
  const { report, status, stdout } = project.migrate()
  expect(status).toBe(1)
  expect(errorsOf(report)).toEqual({
    "direct.ts": "line 3, column 7: Unexpected token",
    "indirect.ts": expect.stringMatching(/^line 3, /),
    "half.ts": expect.stringContaining("utf-16le")
  })
  expect(stdout).toContain("direct.ts:3:7: Unexpected token")
  expect(project.read("a.ts")).toBe(newCode())
  expect(Object.keys(errorsOf(await migrate(project, { paths: ["flow.js"] })))).toEqual(["flow.js"])
})

const BARREL = 'export { Schema } from "effect"\n'
const through = (specifier) => oldCode("A", `import { Schema } from "${specifier}"`)
const workspaces = {
  npm: { "package.json": JSON.stringify({ workspaces: ["packages/*"] }) },
  yarn: { "package.json": JSON.stringify({ workspaces: { packages: ["packages/*"] } }) },
  pnpm: {
    "package.json": "{}",
    "pnpm-workspace.yaml":
      "packages:\n  - packages/*\ncatalog:\n  effect: ^3.22.6\ncatalogs:\n  next:\n    effect: 4\n",
    "packages/old/package.json": manifest("catalog:"),
    "packages/new/package.json": manifest("catalog:next")
  }
}

test.each(Object.keys(workspaces))(
  "a workspace of %s, with packages on both versions and nothing installed",
  async (tool) => {
    const project = createProject(
      {
        "packages/core/package.json": manifest("^3.22.6", { name: "@acme/core", exports: { ".": "./dist/index.js" } }),
        "packages/core/src/index.ts": BARREL,
        "packages/old/package.json": manifest("^3.22.6"),
        "packages/old/src/a.ts": through("@acme/core"),
        "packages/old/src/when.ts": ambiguous,
        "packages/old/src/count.ts": needsHelper,
        "packages/new/package.json": manifest("^4.2.1"),
        "packages/new/src/when.ts": ambiguous,
        ...workspaces[tool]
      },
      "none"
    )
    await migrate(project, { cwd: project.at("packages/old/src") })
    const tree = project.tree()
    expect(tree["packages/old/src/a.ts"]).toBe(migrated(through("@acme/core")))
    expect(tree["packages/old/src/when.ts"]).toBe(migrated(ambiguous))
    expect(Object.keys(tree).filter((file) => /schema-co/.test(file))).toEqual([
      LEDGER,
      "packages/old/src/schema-compat.ts"
    ])
    await migrate(project)
    expect(project.read("packages/new/src/when.ts")).toBe(ambiguous)
    expect(project.read("packages/old/src/a.ts")).toBe(tree["packages/old/src/a.ts"])
  }
)

test("path mappings are found through comments, extends, references and a base that is not installed", async () => {
  const paths = (alias) => `"compilerOptions": { /* aliases */ "paths": { "${alias}/*": ["./src/*"], }, }`
  const project = createProject({
    "a/tsconfig.base.json": `\uFEFF// shared\n{ ${paths("~")} }`,
    "a/tsconfig.json": '{ "extends": "./tsconfig.base.json" }',
    "a/src/use.ts": through("~/barrel"),
    "b/tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    "b/tsconfig.app.json": `{ ${paths("@")}, "include": ["src"] }`,
    "b/src/use.ts": through("@/barrel.js"),
    "c/tsconfig.json": `{ "extends": "@acme/missing/tsconfig.json", ${paths("#c")} }`,
    "c/src/use.ts": through("#c/barrel"),
    "d/package.json": JSON.stringify({ imports: { "#barrel": "./src/barrel.ts" } }),
    "d/src/use.ts": through("#barrel"),
    ...Object.fromEntries(["a", "b", "c", "d"].map((name) => [`${name}/src/barrel.ts`, BARREL]))
  })
  const report = await migrate(project)
  expect(filesWith(report, "changed")).toEqual(["a", "b", "c", "d"].map((name) => `${name}/src/use.ts`))
  expect(noteOf(report, "unreadable-settings")).toContain("c/tsconfig.json")
})

test("a ledger further down is still heeded from further up", async () => {
  const project = createProject({ "app/package.json": manifest("^3"), "app/a.ts": `${IMPORT}\nSchema.DateFromSelf\n` })
  await migrate(project, { paths: ["app"] })
  expect(project.exists(`app/${LEDGER}`)).toBe(true)
  const before = project.tree()
  await migrate(project)
  expect(project.tree()).toEqual(before)
})

test("from a subfolder, the diff applies at the top of the repository, and never by halves", async () => {
  const [real, patched] = [0, 1].map(() => createProject({ "src/deep/a.ts": oldCode(), "src/deep/n.ts": needsHelper }))
  for (const project of [real, patched]) project.commit()
  await migrate(real, { cwd: real.at("src/deep") })
  const { stdout, stderr } = patched.spawn(process.execPath, [cli, "-d"], { cwd: patched.at("src/deep") })
  expect(stderr).toContain("run `git apply` in ../../")

  const before = patched.tree()
  expect(patched.spawn("git", ["apply"], { input: stdout, cwd: patched.at("src/deep") }).status).not.toBe(0)
  expect(patched.tree()).toEqual(before)
  patched.spawn("git", ["apply"], { input: stdout })
  expect(patched.tree()).toEqual(real.tree())
})

test("an import in a comment does not decide how the helper module is named", async () => {
  const examples = '/**\n * import { a } from "./main"\n */\n// import { b } from "./old"\n'
  const project = createProject({ "src/a.ts": `${examples}import { c } from "./c.js"\n${needsHelper}` })
  await migrate(project)
  expect(project.read("src/a.ts")).toContain('from "./schema-compat.js"')
})
