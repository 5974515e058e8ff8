// The review page in a real browser: `npm run test:page`. CHROMIUM names one that is not on the PATH as `chromium`.
import fs from "node:fs"
import path from "node:path"
import { pathToFileURL } from "node:url"
import { chromium } from "playwright-core"
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest"
import { createProject } from "../support/project.js"
import { IMPORT, needsAPerson, oldCode } from "../support/sources.js"

const onPath = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, "chromium"))
const executablePath = process.env.CHROMIUM ?? onPath.find((file) => fs.existsSync(file))

let browser
beforeAll(async () => {
  if (!executablePath) throw new Error("Install Chromium, or set CHROMIUM to a browser's path.")
  browser = await chromium.launch({ executablePath })
})
afterAll(() => browser?.close())

/** Fails the test if the page throws, breaks its own policy, opens a dialog or loads anything. */
async function review(files, options = {}) {
  const project = createProject(files)
  expect(project.run("--all", "--dry-run", "--report", "review.html").stderr).toContain("Would change")
  const url = pathToFileURL(project.at("review.html")).href
  const page = await browser.newPage({ offline: true, ...options })
  const faults = []
  for (const event of ["pageerror", "console", "dialog"]) page.on(event, (each) => faults.push(String(each)))
  page.on("request", (request) => request.url() === url || faults.push(request.url()))
  onTestFinished(() => expect(faults).toEqual([]))
  await page.goto(url)
  return page
}

const sample = {
  "src/a.ts": oldCode(),
  "src/b.ts": needsAPerson,
  "src/c.ts": `import { Effect, Schema } from "effect"
export const read = Schema.decodeUnknownSync(Schema.String)
export const safe = Effect.fail(1).pipe(Effect.catchAll(() => Effect.void))\n`,
  "src/d.ts": needsAPerson
}
const section = (page, file) => page.locator(".file", { has: page.locator(`> summary span:text-is("${file}")`) })
const shownFiles = (page) => page.locator(".file:visible > summary span").allTextContents()
const focused = (page) =>
  page.evaluate(() => document.activeElement.closest(".file").querySelector("summary span").textContent)

test("a file is shown side by side, with the changed words marked and the reason at hand", async () => {
  const file = section(await review(sample), "src/a.ts")
  await file.scrollIntoViewIfNeeded()
  await file.locator("table").waitFor()
  expect(await file.locator("td.old mark").allTextContents()).toEqual(["Date", "DateFromSelf"])
  expect(await file.locator("td.new mark").allTextContents()).toEqual(["DateFromString", "Date"])
  const change = file.locator(".remark.change").first()
  await change.locator("summary").click()
  expect(await change.innerText()).toMatch(/wire-formats Schema\.Date\s+Becomes Schema\.DateFromString/)
})

test("findings and note sites stand at their lines, and the keys and links lead there", async () => {
  const page = await review(sample)
  const visits = []
  for (const key of "jjjk") visits.push(await page.keyboard.press(key).then(() => focused(page)))
  expect(visits).toEqual(["src/b.ts", "src/d.ts", "src/b.ts", "src/d.ts"])
  const lineAbove = (remark) => remark.evaluate((each) => each.closest("tr").previousSibling.lastChild.textContent)
  expect(await lineAbove(page.locator(".remark:focus"))).toContain("Schema.ReadonlyMapFromSelf(bag())")
  expect(await lineAbove(section(page, "src/c.ts").locator(".remark.note").first())).toContain("decodeUnknownSync")

  await page.locator("header li summary").first().click()
  await page.getByRole("link", { name: "src/b.ts:4:18" }).click()
  expect(await focused(page)).toBe("src/b.ts")
})

test("the filters select by migration, kind, transform and severity", async () => {
  const page = await review(sample)
  for (const [facet, value, files] of [
    ["migration", "core", ["src/c.ts"]],
    ["kind", "dependencies", ["package.json"]],
    ["transform", "wire-formats", ["src/a.ts"]],
    ["severity", "manual", ["src/b.ts", "src/d.ts"]]
  ]) {
    await page.selectOption(`[name=${facet}]`, value)
    expect(await shownFiles(page)).toEqual(files)
    await page.selectOption(`[name=${facet}]`, "")
  }
  expect(await shownFiles(page)).toHaveLength(5)
})

test("it follows the system's theme, and a button switches it", async () => {
  const page = await review(sample, { colorScheme: "dark" })
  const red = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)))
  expect(await red()).toBeLessThan(50)
  await page.click("[name=theme]")
  expect(await red()).toBe(255)
})

test("code and paths stay text", async () => {
  const markup = `</script><!--<script>alert(1)</script><img src=x onerror=alert(1)>&amp;`
  const name = `src/<img src=x onerror="alert(1)">'.ts`
  const page = await review({ [name]: `${needsAPerson}export const A = [Schema.Date, \`${markup}\`]\n` })
  await page.keyboard.press("j")
  expect(await focused(page)).toBe(name)
  expect(await page.locator("td.new").last().textContent()).toContain(markup)
  expect(await page.locator("img").count()).toBe(0)
})

test("of 500 files, only those in sight are laid out, and the last finding is one key away", async () => {
  const body = Array.from({ length: 40 }, (_, index) => `export const a${index} = Schema.Date\n`).join("")
  const files = Array.from({ length: 499 }, (_, index) => [`src/f${index}.ts`, `${IMPORT}\n${body}`])
  const page = await review({ ...Object.fromEntries(files), "src/z.ts": needsAPerson })
  await page.keyboard.press("k")
  expect(await focused(page)).toBe("src/z.ts")
  expect(await page.locator(".file").count()).toBe(501)
  expect(await page.locator("table").count()).toBeLessThan(20)
  const { y } = await page.locator(".remark:focus").boundingBox()
  expect(y > 0 && y < page.viewportSize().height).toBe(true)
})
