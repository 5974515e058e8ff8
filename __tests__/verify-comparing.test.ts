// The comparison's own parts, without a child process.
import fc from "fast-check"
import { expect, test } from "vitest"
import { contentOf } from "../dist/lib/src/verify/compare/content.js"
import { alike } from "../dist/lib/src/verify/compare/likeness.js"
import { copy } from "../dist/lib/src/verify/compare/port.js"
import { reachVerdict } from "../dist/lib/src/verify/compare/verdict.js"

class Point {
  constructor(x) {
    this.x = x
  }
}

test("one run of each version is judged as several equal runs are", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(0, Number.NaN, undefined, null),
      fc.array(tie("value"), { maxLength: 1 }),
      tie("value").map((x) => new Point(x)),
      fc.tuple(fc.constantFrom("x", "__proto__", Symbol.for("x")), tie("value")).map(([key, one]) => ({ [key]: one }))
    )
  }))
  const agrees = (...values) => {
    const [old, now] = values.map((one) => contentOf(one, []))
    expect(alike([old], [now])).toBe(alike([old, old], [now, now]))
    expect(alike([old], [contentOf(copy(values[0]), [])])).toBe(true)
  }
  fc.assert(fc.property(value, value, agrees), { seed: 1, numRuns: 2000 })
})

test("a key called __proto__ stays a key", () => {
  const parsed = JSON.parse(`{ "__proto__": { "admin": true }, "id": 1 }`)
  expect(JSON.stringify(contentOf(copy(parsed), []))).toBe(JSON.stringify(parsed))
})

test("a large schema gets the time limit anew for each thousand inputs", async () => {
  const pass = async (value) => ({ kind: "value", value })
  const codec = { decode: pass, encode: pass }
  const pair = { v3: codec, v4: codec, types: { v3: [], v4: [] }, port: copy }
  const plan = { samples: [], inputs: Array(2500).fill("a"), typeSide: [], differences: [], caveats: [] }
  let batches = 0
  expect(await reachVerdict(pair, plan, () => batches++)).toMatchObject({ status: "agree", inputs: 2500 })
  expect(batches).toBe(3)
})
