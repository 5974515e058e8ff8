// How verify finds and loads project code. One monorepo, with effect 4 installed, serves all these tests.
import fs from "node:fs"
import { afterAll, beforeAll, expect, test } from "vitest"
import { installedPackage, openProject } from "./support/project.js"
import { commitThenWrite, runVerify } from "./support/verify.js"

const uses = (...lines) => [`import { Schema } from "effect"`, ...lines].join("\n")
const leavesMark = `import fs from "node:fs"\nfs.writeFileSync(process.env.VERIFY_TEST_MARK, "")`
const library = (name, effect, code) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({
    name,
    version: "1.0.0",
    type: "module",
    peerDependencies: { effect }
  }),
  [`node_modules/${name}/index.js`]: code
})

const base = {
  ".gitignore": "node_modules\ndist\ngenerated",
  ".gitattributes": "packages export-ignore",
  "package.json": JSON.stringify({ type: "module", imports: { "#id": "./dist/id.js" } }),
  "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "@/*": ["./src/*"] } } }),
  "packages/core/package.json": JSON.stringify({ name: "@acme/core", exports: { "./*": "./dist/*.js" } }),
  "packages/core/src/size.ts": `export const size = 1`,
  "packages/core/dist/size.js": `export const size = 99`,
  "generated/limits.json": `{ "most": 3 }`,
  ...library("v3-only", "^3.0.0", uses(`export const Old = Schema.Literal("a", "b"), wrap = (schema) => schema`)),
  ...library("either", "^3.0.0 || ^4.0.0", uses(`export const When = Schema.Date`)),
  "src/id.ts": `export const id = 1`,
  "src/alias.ts": `export const alias = 1`,
  "src/resolved.ts": uses(
    `import { size } from "@acme/core/size"`,
    `import { id } from "#id"`,
    `import { alias } from "@/alias"`,
    `import limits from "../generated/limits.json"`,
    `import { When } from "either"`,
    `export const ByWorkspace = Schema.Literal(size), ByImports = Schema.Literal(id), ByPaths = Schema.Literal(alias)`,
    `export const ByIgnoredFile = Schema.Literal(limits.most), ByLibrary = Schema.Array(When)`
  ),
  "src/index.ts": `export { Schema as S } from "effect"\nexport * from "./server.js"\nexport * from "./forms.js"`,
  "src/server.ts": uses(leavesMark, `export const handle = (body) => Schema.decodeSync(Schema.String)(body)`),
  "src/forms.ts": [
    `import { S } from "./index.js"`,
    `import { awaited } from "./awaits.js"`,
    `function list(item) { const all = S.Array(item); return all }`,
    `export const ByFactory = list(S.String), Awaited = S.Literal(awaited)`,
    `export namespace Api { export const Request = S.String }`,
    `const local = { Reply: S.Number }`,
    `export { local as grouped }`
  ].join("\n"),
  "src/awaits.ts": `export const awaited = await Promise.resolve("a")`,
  "src/common.cjs": `const { Schema } = require("effect")\nexports.Common = Schema.String`,
  "src/client.ts": uses(
    `import { Context } from "effect"`,
    `import { Old, wrap } from "v3-only"`,
    `import { tool } from "absent"`,
    `export class Client extends Context.Tag("Client")() {}`,
    `wrap(Client)`,
    `export const Neighbour = Schema.String, Dependent = Schema.Array(Old), Tool = tool(Schema.String)`
  ),
  "src/a-throws.ts": uses(
    `export const Throws = Schema.String`,
    `if (!process.env.NO_SUCH_KEY) throw new Error("no key")`
  ),
  "src/exits.ts": uses(`export const Exits = Schema.String`),
  "src/hangs.ts": uses(`export const Hangs = Schema.String`),
  "src/broken.ts": uses(`export const Broken = Schema.String`),
  "src/gone.ts": uses(`export const Gone = Schema.String`),
  "src/old-name.ts": uses(`export const Moved = Schema.String`),
  "src/writes.ts": uses(
    `import fs from "node:fs"`,
    `fs.writeFileSync("log.txt", "")`,
    `export const Removed = Schema.String`
  )
}

let project, run
beforeAll(() => {
  project = commitThenWrite(openProject(base, "v4"), {
    "packages/core/src/size.ts": `export const size = 2`,
    "src/id.ts": `export const id = 2`,
    "src/alias.ts": `export const alias = 2`,
    "src/exits.ts": `${base["src/exits.ts"]}\nprocess.exit(7)`,
    "src/hangs.ts": `${base["src/hangs.ts"]}\nfor (;;);`,
    "src/broken.ts": `${base["src/broken.ts"]}\n)`,
    "src/writes.ts": base["src/writes.ts"].replace("Removed", "Renamed")
  })
  fs.rmSync(project.at("src/gone.ts"))
  project.git("mv", "src/old-name.ts", "src/new-name.ts")
  process.env.VERIFY_TEST_MARK = project.at("mark")
  run = runVerify(project, "--v3", installedPackage("effect-v3"), "--timeout", "2")
})
afterAll(() => project.remove())

test.each(["ByWorkspace", "ByImports", "ByPaths"])("%s: the import reaches each side's own source", (name) => {
  expect(run.schemas[name].differences.map(({ aspect, input }) => `${aspect} ${input}`)).toEqual([
    "now-rejected 1",
    "now-accepted 2"
  ])
})

test("a library that uses effect gets each side's version", () => {
  expect(run.schemas.ByLibrary.differences).toMatchObject([{ aspect: "now-rejected" }])
})

test.each(["ByIgnoredFile", "ByFactory", "Awaited", "Api.Request", "grouped.Reply", "Common", "Neighbour", "Moved"])(
  "%s is found and loaded",
  (name) => expect(run.schemas[name]?.status).toBe("agree")
)

test.each([
  ["Dependent", "under effect 4: src/client.ts: v3-only 1.0.0 needs effect ^3.0.0"],
  ["Throws", "under effect 3: src/a-throws.ts: no key"],
  ["Exits", "it ended the process with exit code 7"],
  ["Hangs", "it did not finish within 2 s (see --timeout)"],
  ["Broken", `under effect 4: src/broken.ts: syntax error on line 3: Unexpected ")"`],
  ["Gone", "its file no longer exists"],
  ["Removed", "it is no longer exported"]
])("%s is not loaded, with the cause", (name, cause) => {
  expect(run.schemas[name]).toMatchObject({ status: "not-loaded", cause })
})

test("the summary counts what was not loaded apart, and the notes say what was passed over", () => {
  expect(run.report.summary).toMatchObject({ schemas: 20, agree: 9, differ: 4, notLoaded: 7 })
  expect(run.report.notes).toEqual([
    `Could not tell whether these are schemas: Tool (src/client.ts: cannot find "absent")`,
    "Skipped a statement that fails under effect 4: src/client.ts: v3-only 1.0.0 needs effect ^3.0.0"
  ])
})

test("a module that exports no schema does not run as a whole, and one that does writes outside the work tree", () => {
  expect([project.exists("mark"), project.exists("log.txt")]).toEqual([false, false])
})
