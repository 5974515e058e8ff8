// Every export of the installed companion packages has a rule, has advice, or is known to be unchanged.
import fs from "node:fs"
import { expect, test } from "vitest"
import { built } from "./support/in-process.js"

const { packages } = built("transforms/packages/index.js")
const { adviceFor } = built("transforms/packages/advice.js")
const { homeOf, homes } = built("transforms/packages/versions/homes.js")
const { memberApi, newExports, oldExports } = built("transforms/effect/versions/companions.js")
const { inV3 } = built("transforms/effect/versions/companion-exports.js")
const { entriesOf } = built("src/docs/entries.js")

const entries = entriesOf(packages)
const ruled = new Set(entries.map(({ api, isType }) => (isType ? `:${api}` : api)))
const unchanged = new Set(packages.unchanged)

test("the table of exports is that of the installed packages", async () => {
  const { dataFile, readV3, readV4, render } = await import("../scripts/companion-exports.mjs")
  expect(fs.readFileSync(dataFile, "utf8") === render(readV3(), readV4())).toBe(true)
})

test.for(Object.keys(inV3))("%s", (module) => {
  const isAnswered = (name) => {
    const isType = name.startsWith(":")
    const api = memberApi(module, name.replace(":", ""))
    return ruled.has(isType ? `:${api}` : api) || unchanged.has(memberApi(module, name)) || adviceFor(api, isType)
  }
  expect(
    inV3[module]
      .split(" ")
      .filter((name) => !isAnswered(name))
      .join(" ")
  ).toBe("")
})

test("what is listed as unchanged exists on both sides", () => {
  const isOnBothSides = (listed) => {
    const [api, isType] = [listed.replace(":", ""), listed.includes(":")]
    return oldExports.has(api, isType) && newExports.has(homeOf(api) ?? "", isType)
  }
  expect(packages.unchanged.filter((listed) => !isOnBothSides(listed))).toEqual([])
})

test("every rule is for a name that v3 has", () => {
  const apis = packages.transforms.flatMap(({ rules, operators, types }) =>
    Object.keys({ ...rules, ...operators, ...types })
  )
  const isKnown = (api) => oldExports.knows(api) || oldExports.has(api.replace(/\.\w+$/, ""), false)
  expect(apis.filter((api) => !isKnown(api))).toEqual([])
})

test("every module's new home exists", () => {
  // The Vue bindings are not installed.
  const installed = Object.values(homes).filter((home) => !home.includes("vue"))
  expect(installed.filter((home) => !newExports.knows(home))).toEqual([])
})
