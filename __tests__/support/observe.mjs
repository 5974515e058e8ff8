// Run in a project: prints what the exports of its modules are, in a form that both versions of effect agree on.
// Schemas are left to verify. A function is called if its name starts with "observe".
import { createRequire } from "node:module"
import path from "node:path"
import { buildSync } from "esbuild"

const require = createRequire(path.resolve("package.json"))
const { Option, Schema } = require("effect")

const SIDES = { Right: "right", Success: "success", Left: "left", Failure: "failure" }

function plain(value) {
  if (Schema.isSchema(value)) return "a schema"
  if (value instanceof Error) return "an error"
  if (typeof value !== "object" || value === null)
    return typeof value === "function" ? "a function" : `${typeof value} ${String(value)}`
  if (Array.isArray(value)) return value.map(plain)
  if (Option.isOption(value)) return Option.toArray(value).map(plain)
  const side = "pipe" in value && SIDES[value._tag]
  if (side) return { [side === "right" || side === "success" ? "ok" : "failed"]: plain(value[side]) }
  if (value instanceof Date) return value.toISOString()
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]))
}

const entry = process.argv
  .slice(2)
  .map((file) => `${JSON.stringify(file)}: () => require(${JSON.stringify(`./${file}`)})`)
const bundle = buildSync({
  stdin: { contents: `module.exports = { ${entry.join()} }`, resolveDir: process.cwd() },
  bundle: true,
  format: "cjs",
  platform: "node",
  packages: "external",
  supported: { "dynamic-import": false },
  target: "node20",
  write: false,
  logLevel: "silent"
})
const module = {}
new Function("module", "require", bundle.outputFiles[0].text)(module, require)

const observed = {}
for (const [file, load] of Object.entries(module.exports)) {
  try {
    const values = Object.entries(load()).map(async ([name, value]) => [
      name,
      plain(name.startsWith("observe") ? await value() : value)
    ])
    observed[file] = Object.fromEntries(await Promise.all(values))
  } catch (error) {
    observed[file] = `throws ${error.message}`
  }
}
console.log(JSON.stringify(observed))
