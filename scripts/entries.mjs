// Writes the library's entry, and a jscodeshift transform for each migration and each of its transforms.
// They are made here so that no transform has to import the runner.
import fs from "node:fs"
import path from "node:path"

function write(stem, code, types) {
  fs.mkdirSync(path.dirname(stem), { recursive: true })
  fs.writeFileSync(`${stem}.js`, code)
  fs.writeFileSync(`${stem}.d.ts`, types)
}

const passingOn = (specifier) => `export * from "${specifier}"\n`
const ADAPTER = "../../lib/src/commands/jscodeshift.js"

function writeTransform(migration, name, ids) {
  const own = `../../lib/transforms/${migration}/${name}.js`
  const run = `(file, api, options) => runInJscodeshift(${JSON.stringify(ids)}, file, api?.report, options)`
  const head = `import { runInJscodeshift } from "${ADAPTER}"\nimport * as own from "${own}"\n${passingOn(own)}`
  write(
    `dist/transforms/${migration}/${name}`,
    `${head}export default Object.assign(${run}, own.default)\n`,
    `${passingOn(own)}declare const transform: import("${ADAPTER}").JscodeshiftTransform\nexport default transform\n`
  )
}

export async function writeEntries() {
  for (const folder of ["src", "transforms"]) {
    const text = passingOn(`../lib/${folder}/index.js`)
    write(`dist/${folder}/index`, text, text)
  }
  const { migrations } = await import("../dist/lib/transforms/index.js")
  for (const migration of migrations) {
    const ids = migration.transforms.map(({ id }) => id)
    writeTransform(migration.id, "index", ids)
    for (const id of ids) writeTransform(migration.id, id, [id])
  }
}
