import fs from "node:fs"
import http from "node:http"
import { expect, onTestFinished, test, vi } from "vitest"
import { locateEffect } from "../dist/lib/src/verify/effect-install.js"
import { verify } from "../dist/lib/src/verify/index.js"
import { Refusal } from "../dist/lib/src/support/refusal.js"
import { createProject, installedPackage } from "./support/project.js"
import { commitThenWrite } from "./support/verify.js"

const files = {
  "user.ts": `import { Schema } from "effect"\nexport const User = Schema.String`,
  "plain.ts": `export const one = 1`,
  "User.jsonl": `"a"\n{oops\n`
}

test("the help says that project code is executed", () => {
  expect(createProject({}).run("verify", "--help").stdout).toMatch(/EXECUTES the project's code/)
})

test.each([
  [{ base: "nope" }, /--base nope is not a commit/],
  [{ base: "--output=x" }, /is not a commit/],
  [{ paths: ["absent"] }, /absent matches no source file/],
  [{ paths: ["plain.ts"] }, /Found no schema in plain.ts at HEAD/],
  [{ samples: "absent" }, /absent does not exist/],
  [{ samples: "User.jsonl" }, /User.jsonl:2: /],
  [{ v3: installedPackage("effect-v4") }, /--v3 needs effect 3, but .* holds effect 4/],
  [{ v4: "absent" }, /holds neither the effect package nor/]
])("refuses %j", async (options, message) => {
  const project = commitThenWrite(createProject(files), {})
  const error = await verify({ cwd: project.root, base: "HEAD", ...options }).catch((refusal) => refusal)
  expect(error).toBeInstanceOf(Refusal)
  expect(error.message).toMatch(message)
})

test("refuses a folder that is in no repository", async () => {
  await expect(verify({ cwd: createProject(files).root, base: "HEAD" })).rejects.toThrow(/needs a git repository/)
})

function writePackage(project, folder, { code = "", ...manifest }) {
  project.write(`${folder}/package.json`, JSON.stringify({ type: "module", ...manifest }))
  project.write(`${folder}/index.js`, code)
}

/** A registry on this machine, which holds these tiny packages. */
async function useRegistry(project, packages = [{ name: "effect", version: "4.2.1" }]) {
  for (const [index, one] of packages.entries()) {
    writePackage(project, "package", one)
    project.spawn("tar", ["-czf", `${index}.tgz`, "package"])
  }
  const server = http.createServer(({ url, headers }, response) => {
    const name = decodeURIComponent(url.slice(1))
    const versions = packages
      .map((one, index) => ({ ...one, dist: { tarball: `http://${headers.host}/${index}.tgz` } }))
      .filter((one) => one.name === name)
    const listing = JSON.stringify({ name, versions: Object.fromEntries(versions.map((one) => [one.version, one])) })
    response.end(name.endsWith(".tgz") ? fs.readFileSync(project.at(name)) : listing)
  })
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve))
  vi.stubEnv("SCHEMA_CODEMOD_CACHE", project.at("cache"))
  const npmConfig = {
    registry: `http://127.0.0.1:${server.address().port}`,
    cache: project.at("npm-cache"),
    noproxy: "127.0.0.1",
    update_notifier: "false"
  }
  for (const [key, value] of Object.entries(npmConfig)) {
    for (const name of [`npm_config_${key}`, `npm_config_${key}`.toUpperCase()]) vi.stubEnv(name, value)
  }
  onTestFinished(() => {
    vi.unstubAllEnvs()
    server.close()
  })
}

test("installs the missing version into the cache once, and says so", async () => {
  const project = createProject({})
  await useRegistry(project)
  const lines = []
  const locate = (major) => locateEffect({ major, folders: [project.root], log: (line) => lines.push(line) })
  const folder = project.at("cache/effect-4.2.1/node_modules/effect")
  expect([await locate(4), await locate(4)]).toMatchObject([{ folder }, { folder }])
  expect((await locate(3)).folder).toBe(fs.realpathSync(installedPackage("effect-v3")))
  expect(lines).toEqual([
    `The project has no effect 4: installing effect@4.2.1 into ${project.at("cache/effect-4.2.1")}, once.`
  ])
})

test("a failed install is a refusal that leaves the cache empty", async () => {
  const project = createProject({ "package.json": JSON.stringify({ dependencies: { effect: "3.10.0" } }) }, "none")
  await useRegistry(project)
  await expect(locateEffect({ major: 3, folders: [project.root], log() {} })).rejects.toThrow(
    /Could not install effect@3.10.0; pass --v3 <dir> instead/
  )
  expect(fs.readdirSync(project.at("cache"))).toEqual([])
})

test("a schema built from a companion package loads on both sides, before the install and after it", async () => {
  const kit = (version, effect, literal) => ({
    name: "@effect/kit",
    version,
    peerDependencies: { effect },
    code: `import { Schema } from "effect"\nexport const Method = Schema.${literal}`
  })
  const kits = { v3: kit("0.9.0", "^3.0.0", `Literal("a", "b")`), v4: kit("4.2.1", "^4.0.0", `Literals(["a", "b"])`) }
  const effects = { v3: { name: "effect", version: "3.22.6" }, v4: { name: "effect", version: "4.2.1" } }
  const tree = (side, service) => ({
    "package.json": JSON.stringify({
      dependencies: { effect: `^${effects[side].version}`, "@effect/kit": `^${kits[side].version}` }
    }),
    "route.ts": [
      `import { Method } from "@effect/kit"`,
      `import { Context, Schema } from "effect"`,
      `export class Router extends ${service} {}`,
      `export const Route = Schema.Struct({ method: Method, service: Schema.Literal(Router.key) })`
    ].join("\n")
  })
  const project = createProject(tree("v3", `Context.Tag("Router")()`))
  commitThenWrite(project, tree("v4", `Context.Service()("Router")`))
  const outside = createProject({}, "none")
  await useRegistry(outside, [...Object.values(kits), ...Object.values(effects)])

  const lines = []
  for (const [side, { version }] of Object.entries(effects)) {
    const folder = outside.at(`cache/effect-${version}/node_modules`)
    fs.mkdirSync(folder, { recursive: true })
    fs.symlinkSync(fs.realpathSync(installedPackage(`effect-${side}`)), `${folder}/effect`, "junction")
  }
  for (const installed of ["v3", "v4"]) {
    project.install(installed)
    writePackage(project, "node_modules/@effect/kit", kits[installed])
    const { schemas, notes } = await verify({ cwd: project.root, base: "HEAD", log: (line) => lines.push(line) })
    expect({ schemas, notes }).toMatchObject({ schemas: [{ schema: "Route", status: "agree" }], notes: [] })
  }
  expect(lines.map((line) => line.split(":")[0])).toEqual([
    "The project has no @effect/kit@^4.2.1 for effect 4",
    "The project has no @effect/kit@^0.9.0 for effect 3"
  ])
})
