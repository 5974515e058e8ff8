// The real old releases, and one project that has a package for each of them.
import { execSync } from "node:child_process"
import fs from "node:fs"
import path from "node:path"
import { buildSync } from "esbuild"
import { globSync } from "tinyglobby"
import { openProject, repository } from "./project.js"

const folder = path.join(repository, "__tests__/legacy-releases")

/** Each release, and the workspace that holds it with its peers. */
const homes = {
  "0.23.0": "data-0.12",
  "0.33.2": "data-0.17",
  "0.54.1": "effect-2.0",
  "0.60.7": "effect-2.2",
  "0.61.7": "effect-2.2",
  "0.63.4": "effect-2.4",
  "0.64.20": "effect-2.4",
  "0.66.16": "effect-3.9",
  "0.68.27": "effect-3.9",
  "0.75.5": "effect-3.9"
}
export const releases = Object.keys(homes)

export const pinned = (workspace, name) => path.join(folder, workspace, "node_modules", name)

const oldPackage = (release) =>
  pinned(homes[release], homes[release].startsWith("data") ? "@effect/schema" : `schema-${release}`)

/** They are kept out of the main install, because their peers conflict and no user needs them. */
export function installReleases() {
  const lockfile = fs.readFileSync(path.join(folder, "package-lock.json"), "utf8")
  const stamp = path.join(folder, "node_modules/.installed")
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === lockfile) return
  execSync("npm ci --prefix . --no-audit --no-fund --prefer-offline", { cwd: folder, stdio: "pipe" })
  fs.writeFileSync(stamp, lockfile)
}

/** `filesOf` gives each release's files. They go into a package named after it, with that release installed. */
export function openReleasesProject(filesOf) {
  const files = releases.flatMap((release) =>
    Object.entries({ "package.json": '{ "type": "module" }', ...filesOf(release) }).map(([file, text]) => [
      `${release}/${file}`,
      text
    ])
  )
  const runner = fs.readFileSync(new URL("legacy-runner.mjs", import.meta.url), "utf8")
  const project = openProject({ ...Object.fromEntries(files), "package.json": '{ "type": "module" }' }, "none")
  const link = (target, name) => {
    fs.mkdirSync(path.dirname(project.at(name)), { recursive: true })
    if (fs.existsSync(target)) fs.symlinkSync(target, project.at(name), "junction")
  }
  for (const release of releases) {
    link(oldPackage(release), `${release}/node_modules/@effect/schema`)
    for (const peer of ["effect", "@effect/data", "@effect/io"])
      link(pinned(homes[release], peer), `${release}/node_modules/${peer}`)
  }
  return {
    ...project,
    /** Leaves only this version of effect installed. */
    upgrade(version) {
      for (const release of releases) fs.rmSync(project.at(`${release}/node_modules`), { recursive: true, force: true })
      project.install(version)
    },
    /** What the modules export, in a form that can be compared across libraries. */
    evaluate(modules) {
      const { outputFiles } = buildSync({
        entryPoints: modules.map(project.at),
        bundle: true,
        packages: "external",
        outdir: project.root,
        outbase: project.root,
        format: "esm",
        logLevel: "silent",
        write: false
      })
      for (const { path: file, text } of outputFiles) fs.writeFileSync(file, text)
      const compiled = modules.map((file) => file.replace(/\.ts$/, ".js"))
      const { stdout, stderr } = project.spawn(process.execPath, ["--input-type=module", "-e", runner, ...compiled])
      for (const { path: file } of outputFiles) fs.rmSync(file)
      if (stdout === "") throw new Error(stderr)
      return Object.fromEntries(JSON.parse(stdout).map((exported, index) => [modules[index], exported]))
    }
  }
}

/** The modules of a release, with the names of their values and types as its declarations give them. */
export function exportsOf(release) {
  const declarations = ["dist/dts", "."].map((each) => path.join(oldPackage(release), each)).find(fs.existsSync)
  return fs
    .readdirSync(declarations)
    .filter((file) => /^[A-Z]\w+\.d\.ts$/.test(file) && !file.startsWith("FastCheck"))
    .map((file) => ({ module: file.slice(0, -5), ...namesIn(fs.readFileSync(path.join(declarations, file), "utf8")) }))
}

function namesIn(declarations) {
  const text = declarations.replace(/\/\*[^]*?\*\//g, "")
  const all = (source, pattern) => Array.from(source.matchAll(pattern), ([, name]) => name)
  const listed = all(text, /^export \{([^}]*)\}/gm).flatMap((list) => all(list, /([\w$]+)\s*(?:,|$)/g))
  const nested = [...text.matchAll(/^export declare namespace (\w+) \{([^]*?)^\}/gm)].flatMap(([, owner, body]) =>
    all(body, /^ {4}export (?:interface|type) ([\w$]+)/gm)
      .concat(/^ {4}export /m.test(body) ? [] : all(body, /^ {4}(?:interface|type) ([\w$]+)/gm))
      .map((name) => `${owner}.${name}`)
  )
  return {
    values: [...new Set([...all(text, /^export declare (?:const|function|class) ([\w$]+)/gm), ...listed])],
    types: [...new Set([...all(text, /^export (?:declare )?(?:interface|type|class) ([\w$]+)/gm), ...nested])]
  }
}

/** The fixtures of the legacy transforms. The first line of each names the release that it is written for. */
export const cases = globSync("legacy-*/*.input.ts", { cwd: path.join(repository, "__testfixtures__") })
  .sort()
  .map((file) => {
    const name = file.replace(".input.ts", "")
    const stem = path.join(repository, "__testfixtures__", name)
    const input = fs.readFileSync(`${stem}.input.ts`, "utf8")
    return { name, input, release: /^\/\/ (\S+)/.exec(input)[1], outputFile: `${stem}.output.ts` }
  })
