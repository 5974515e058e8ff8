// The package as its users meet it: through the stock jscodeshift CLI, as a library, and installed from its tarball.
import fs from "node:fs"
import path from "node:path"
import { afterAll, beforeAll, expect, test } from "vitest"
import { built } from "./support/in-process.js"
import { compilerOptions, createProject, installedPackage, openProject, repository } from "./support/project.js"
import { ambiguous, IMPORT, manifest, migrated, needsHelper, newCode, oldCode } from "./support/sources.js"

const own = JSON.parse(fs.readFileSync(path.join(repository, "package.json"), "utf8"))
let consumer

beforeAll(() => {
  // Packed from a copy without scripts: `prepare` would rebuild dist/ under the other tests.
  consumer = openProject({ "copy/package.json": JSON.stringify({ ...own, scripts: {} }) }, "none")
  fs.cpSync(path.join(repository, "dist"), consumer.at("copy/dist"), { recursive: true })
  const tarball = consumer.spawn("npm", ["pack", "--silent", "--offline", "./copy"]).stdout.trim()
  fs.mkdirSync(consumer.at("node_modules/schema-codemod"), { recursive: true })
  consumer.spawn("tar", ["-xzf", tarball, "--strip-components=1", "-C", "node_modules/schema-codemod"])
  fs.rmSync(consumer.at("copy"), { recursive: true })
  for (const name of [...Object.keys(own.dependencies), "@types/node"]) consumer.link(name)
})
afterAll(() => consumer.remove())

const jscodeshift = (project, home, transform, ...args) =>
  project.spawn(process.execPath, [
    installedPackage("jscodeshift/bin/jscodeshift.js"),
    `--transform=${path.join(home, "dist/transforms", transform)}`,
    ...args
  ])

// By default jscodeshift first puts all that a transform imports through Babel, which takes seconds.
test.each([
  ["the tarball", () => consumer.at("node_modules/schema-codemod"), "--babel"],
  ["a checkout", () => repository, "--no-babel"]
])("jscodeshift runs the whole v4 migration from %s", (_, home, babel) => {
  const latin1 = Buffer.from(`// café\n${oldCode()}`, "latin1")
  const viaBarrel = oldCode("B", 'import { Schema } from "./barrel.js"')
  const project = createProject({
    "src/a.ts": oldCode(),
    "src/barrel.ts": 'export { Schema } from "effect"\n',
    "src/b.ts": viaBarrel,
    "src/count.ts": needsHelper,
    "src/latin1.ts": latin1,
    "src/next/package.json": manifest("^4.2.1"),
    "src/next/when.ts": ambiguous
  })
  const before = project.tree()
  const { stdout } = jscodeshift(project, home(), "v4/index.js", babel, "--cpus=1", "src")
  expect(project.tree()).toEqual({ ...before, "src/a.ts": newCode(), "src/b.ts": migrated(viaBarrel) })
  expect(stdout).toMatch(/count\.ts 2:22 review Schema\.NumberFromString: /)
  expect(stdout).toMatch(/latin1\.ts Transformation error \(it is not UTF-8/)
  expect(stdout).toMatch(/when\.ts left as it is.*--from=3/)
})

test("jscodeshift runs one transform, with our flags, and heeds a ledger", () => {
  const code = `import { S } from "@acme/schema"\nexport const A = [S.Literal("a", "b"), S.Date, S.ReadonlyMap(bag())]\n`
  const project = createProject({ "a.ts": code, "done.ts": `${IMPORT}\nSchema.DateFromSelf\n` })
  project.run("done.ts")
  const done = project.read("done.ts")
  const flags = ["--run-in-band", "--no-babel", "--todos=false", "--schema-module=@acme/schema#S", "a.ts", "done.ts"]
  jscodeshift(project, repository, "v4/wire-formats.js", ...flags)
  expect([project.read("a.ts"), project.read("done.ts")]).toEqual([migrated(code), done])
})

test("every transform is the default export of a file named by its id", () => {
  const { listTransforms } = built("src/index.js")
  const files = fs.readdirSync(path.join(repository, "dist/transforms"), { recursive: true })
  for (const { id } of listTransforms()) {
    const file = files.find((each) => path.basename(each) === `${id}.js`)
    const { default: transform } = built(`../transforms/${file ?? id}`)
    expect([typeof transform, transform.id]).toEqual(["function", id])
  }
})

test("the installed library has types, and migrates a string and a project", () => {
  consumer.write("app/a.ts", oldCode())
  consumer.write(
    "tsconfig.json",
    JSON.stringify({
      compilerOptions: {
        ...compilerOptions,
        module: "nodenext",
        moduleResolution: "nodenext",
        types: ["node"],
        noEmit: false
      },
      files: ["use.ts"]
    })
  )
  consumer.write(
    "use.ts",
    `import * as codemod from "schema-codemod"
    const source: codemod.SourceResult = await codemod.migrateSource(${JSON.stringify(needsHelper)})
    const dry = await codemod.migrateProject({ paths: ["app"], dryRun: true })
    const { report } = await codemod.migrateProject({ paths: ["app"] })
    const refused = (error: unknown) => error instanceof codemod.Refusal && error.message
    console.log(JSON.stringify({
      code: source.code,
      helpers: codemod.helperModule(source.helpers),
      diff: String(codemod.unifiedDiff(process.cwd(), dry.changes)),
      summary: report.summary,
      kinds: codemod.listTransforms().map(({ kind }) => kind),
      // @ts-expect-error
      badOption: await codemod.migrateSource("", { prefer: "fast" }).catch(refused),
      badSource: await codemod.migrateSource("const = 1", { file: "x.js" }).catch((error) => error instanceof codemod.FileError && error.message),
      noRepository: await codemod.verify({ base: "HEAD" }).catch(refused)
    }))`
  )
  expect(consumer.typeErrors()).toEqual([])
  expect(JSON.parse(consumer.spawn(process.execPath, ["use.js"]).stdout)).toEqual({
    code: expect.stringContaining("Count = SchemaCompat.NumberFromString"),
    helpers: expect.stringContaining("export const NumberFromString"),
    diff: expect.stringMatching(/^--- a\/app\/a\.ts\n/),
    summary: expect.objectContaining({ changed: 1, failed: 0 }),
    kinds: expect.arrayContaining(["rename", "restructure"]),
    badOption: 'prefer is "fast"; it must be faithful or idiomatic.',
    badSource: "x.js: line 1, column 7: Unexpected token",
    noRepository: expect.stringContaining("git repository")
  })
  expect(consumer.read("app/a.ts")).toBe(newCode())
})
