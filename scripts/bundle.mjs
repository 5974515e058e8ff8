// Joins the executable's modules into one CommonJS file, because Node takes about a millisecond to load each of 700.
// The library and the jscodeshift transforms keep using the modules as they are.
import fs from "node:fs"
import path from "node:path"
import { build } from "esbuild"

export async function bundle(entry, outfile) {
  const folder = path.dirname(outfile)
  const fromBundle = (file) => JSON.stringify(path.relative(folder, file))
  const urlOf = (file) => `require("node:url").pathToFileURL(require("node:path").join(__dirname, ${fromBundle(file)}))`
  // A module still finds the files that lie beside it.
  const setup = (bundler) =>
    bundler.onLoad({ filter: /\.js$/ }, ({ path: file }) => ({
      contents: fs.readFileSync(file, "utf8").replaceAll("import.meta.url", urlOf(file))
    }))
  const { outputFiles } = await build({
    entryPoints: [entry],
    write: false,
    bundle: true,
    format: "cjs",
    platform: "node",
    packages: "external",
    plugins: [{ name: "in-place", setup }]
  })
  fs.rmSync(path.dirname(entry), { recursive: true })
  fs.mkdirSync(folder)
  fs.writeFileSync(outfile, outputFiles[0].contents, { mode: 0o755 })
  fs.writeFileSync(path.join(folder, "package.json"), '{ "type": "commonjs" }\n')
}
