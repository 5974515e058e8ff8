// Outside Schema, every export of the installed effect 3 has a rule, has advice, or is known to be unchanged.
import { expect, test } from "vitest"
import { readV3, readV4 } from "../scripts/effect-exports.mjs"
import { built } from "./support/in-process.js"

const { migrations } = built("transforms/index.js")
const { core } = built("transforms/core/index.js")
const { adviceFor } = built("transforms/core/core-unsupported.js")
const { isCore } = built("transforms/core/versions/evidence.js")
const { entriesOf } = built("src/docs/entries.js")

const [v3, v4] = [readV3(), readV4()]
const asListed = ({ api, isType }) => (isType ? api.replace(".", ".:") : api)
const ruled = new Set(migrations.flatMap(entriesOf).map(asListed))
const unchanged = new Set(core.unchanged)
const moved = new Set(core.transforms.flatMap(({ modules = {} }) => Object.keys(modules)))

test.for(Object.keys(v3).filter(isCore))("%s", (module) => {
  const isAdvised = (name) => !moved.has(module) && !v4[module]?.includes(name) && adviceFor(`${module}.${name}`)
  const open = v3[module].filter(
    (name) => !ruled.has(`${module}.${name}`) && !unchanged.has(`${module}.${name}`) && !isAdvised(name)
  )
  expect(open.join(" ")).toBe("")
})

test("what is listed as unchanged exists in effect 4", () => {
  const missing = core.unchanged.filter((api) => {
    const [, module, name] = /^(\w+)\.(.*)/.exec(api)
    return !moved.has(module) && !v4[module]?.includes(name)
  })
  expect(missing).toEqual([])
})
