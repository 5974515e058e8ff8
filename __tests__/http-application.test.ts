// An HttpApi that is spread over several files says the same on the wire after it has been migrated.
import fs from "node:fs"
import { createRequire } from "node:module"
import path from "node:path"
import { buildSync } from "esbuild"
import { afterAll, beforeAll, expect, test } from "vitest"
import { openWithCompanions } from "./support/companions.js"
import { repository } from "./support/project.js"

const folder = path.join(repository, "__testfixtures__/http-application")
const sources = Object.fromEntries(
  fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => [`src/${file}`, fs.readFileSync(path.join(folder, file), "utf8")])
)

/** The server and the client, on the packages that the project has installed. */
function load(project) {
  const contents = ["server/index", "client", "films"].map((name) => `export * from "./src/${name}.ts"`).join("\n")
  const outfile = project.at("bundle.cjs")
  const stdin = { contents, resolveDir: project.at(".") }
  buildSync({ stdin, outfile, bundle: true, format: "cjs", platform: "node", packages: "external" })
  return createRequire(outfile)(outfile)
}

let projects, report, before, after
beforeAll(() => {
  const [old, migrated] = (projects = [openWithCompanions(sources), openWithCompanions(sources)])
  report = migrated.migrate("--all").report
  migrated.install("v4")
  ;[before, after] = [load(old), load(migrated)]
})
afterAll(() => projects.forEach((project) => project.remove()))

test("it compiles on both sides, and nothing is left for a person", () => {
  expect(projects.flatMap((project) => project.typeErrors())).toEqual([])
  expect(report.findings.filter(({ file }) => file.startsWith("src/"))).toEqual([])
})

/** An issue's wording is the library's own. */
async function answer({ handler }, line, card, body) {
  const [method, target] = line.split(" ")
  const headers = { authorization: `Bearer ${card}`, "content-type": "application/json" }
  const response = await handler(new Request(`http://library.test/v1${target}`, { method, headers, body }))
  const text = await response.text()
  const json = text && JSON.parse(text, (key, value) => (key === "message" ? typeof value : value))
  return { status: response.status, type: response.headers.get("content-type"), json }
}

test.each([
  [200, "GET /me", "card"],
  [401, "GET /me", "forged"],
  [200, "GET /loans/1", "card"],
  [401, "GET /loans/1", ""],
  [404, "GET /loans/3", "card"],
  [400, "GET /loans/one", "card"],
  [201, "POST /loans/1/renewals", "card", '{"days":2}'],
  [409, "POST /loans/2/renewals", "card", '{"days":2}'],
  [404, "POST /loans/3/renewals", "card", '{"days":2}'],
  [400, "POST /loans/1/renewals", "card", "{}"],
  [400, "POST /loans/1/renewals", "card", '{"days":"NaN"}'],
  [400, "POST /loans/1/renewals", "card", '{"days":'],
  [400, "POST /loans/1/renewals", "card"],
  [401, "POST /loans/1/renewals", "", "{}"],
  [204, "DELETE /loans/1", "card"],
  [500, "DELETE /loans/0", "card"],
  [200, "GET /hours?day=monday", ""],
  [503, "GET /hours?day=sunday", ""],
  [400, "GET /hours", ""],
  [404, "PUT /hours", ""]
])("%i for %s with %j and %s", async (status, line, card, body = undefined) => {
  const [old, migrated] = await Promise.all([before, after].map((side) => answer(side, line, card, body)))
  expect(old.status).toBe(status)
  expect(migrated).toEqual(old)
})

test("a secret stays redacted", async () => {
  expect((await answer(after, "GET /me", "card")).json).toEqual({ name: "Ann", pin: "<redacted>" })
})

test.each(["card", "forged"])("a client of either version talks to a server of the other, with %j", async (card) => {
  const expected = await before.visit(before.handler, card)
  expect(expected).toContain(card === "card" ? "HttpApiDecodeError" : "Unauthorized")
  expect(await before.visit(after.handler, card)).toEqual(expected)
  expect(await after.visit(before.handler, card)).toEqual(expected)
})

test("a persisted cache keeps and forgets the same entries", async () => {
  const expected = await before.lookUpFilms()
  expect(expected.asked).toEqual(["kept", "brief", "lost", "brief", "lost"])
  expect(await after.lookUpFilms()).toEqual(expected)
})
