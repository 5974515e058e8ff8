// Joins the executable's modules into a few files, because Node takes about a millisecond to load each of 200.
// The library and the jscodeshift transforms keep using the modules as they are.
import fs from "node:fs"
import path from "node:path"
import { build } from "esbuild"

export async function bundleInPlace(entry) {
  const outdir = path.dirname(entry)
  const fromBundle = (file) => path.relative(outdir, file).replaceAll(path.sep, "/")
  function setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.cjs$/ }, ({ path: specifier, resolveDir }) => ({
      path: fromBundle(path.join(resolveDir, specifier)),
      external: true
    }))
    // A module still finds the files that lie beside it.
    bundler.onLoad({ filter: /\.js$/ }, ({ path: file }) => ({
      contents: fs
        .readFileSync(file, "utf8")
        .replaceAll("import.meta.url", `new URL(${JSON.stringify(fromBundle(file))}, import.meta.url)`)
    }))
  }
  await build({
    entryPoints: [entry],
    outdir,
    allowOverwrite: true,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
    plugins: [{ name: "in-place", setup }]
  })
}
