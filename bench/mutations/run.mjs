// How many mechanical mistakes verify catches. After a build:
//   node bench/mutations/run.mjs [--seed 1] [--per-kind 80] [--misses] [effect 3 files...]
// The default files are the fixtures that migrate exactly.
import { spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { fileURLToPath } from "node:url"
import { parseArgs } from "node:util"
import fc from "fast-check"
import { globSync } from "tinyglobby"
import { mutantsOf } from "./mutants.mjs"
import { differenceBetween, load } from "./oracle.mjs"

const repository = fileURLToPath(new URL("../..", import.meta.url))
const installed = (name) => fs.realpathSync(path.join(repository, "node_modules", name))
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    "per-kind": { type: "string", default: "80" },
    misses: { type: "boolean" },
    /** Another build of the executable, to measure its verify on the same mutants. */
    also: { type: "string" }
  }
})
const fixtures = { cwd: path.join(repository, "__testfixtures__"), absolute: true }
const ignore = ["legacy*/**", "**/reported.*"]
const sources = positionals.length > 0 ? positionals : globSync("*/*.input.ts", { ...fixtures, ignore }).sort()

const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "schema-codemod-mutations-")))
process.on("exit", () => fs.rmSync(root, { recursive: true, force: true }))
const at = (file) => path.join(root, file)
const read = (file) => fs.readFileSync(at(file), "utf8")
const run = (command, ...args) => spawnSync(command, args, { cwd: root, encoding: "utf8", maxBuffer: 1 << 28 })
const cli = path.join(repository, "dist/bin/schema-codemod.js")

function install(version) {
  fs.rmSync(at("node_modules/effect"), { force: true })
  fs.symlinkSync(installed(`effect-${version}`), at("node_modules/effect"), "junction")
}

function commit() {
  run("git", "add", "-A")
  run("git", "-c", "user.name=bench", "-c", "user.email=bench@example.invalid", "commit", "-qm", "effect 3")
}

function reportOf(executable, ...args) {
  const { stderr } = run(process.execPath, executable, ...args, "--report", at("report.json"))
  if (!fs.existsSync(at("report.json"))) throw new Error(stderr)
  const report = JSON.parse(read("report.json"))
  fs.rmSync(at("report.json"))
  return report
}

/** The files that have a type error. */
function broken() {
  const { stdout } = run(process.execPath, path.join(installed("typescript"), "bin/tsc"), "--pretty", "false")
  return new Set(stdout.match(/^src\/[^(]+/gm))
}

function tryToLoad(file) {
  try {
    return load(at(file))
  } catch {
    return undefined
  }
}

/** The files that the codemod migrates without a finding, and that hold a schema. */
function migrate() {
  for (const folder of ["src", "node_modules"]) fs.mkdirSync(at(folder))
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
    skipLibCheck: true,
    types: []
  }
  const modules = { target: "esnext", module: "esnext", moduleResolution: "bundler" }
  fs.writeFileSync(at("tsconfig.json"), JSON.stringify({ compilerOptions: { ...compilerOptions, ...modules } }))
  fs.writeFileSync(at("package.json"), JSON.stringify({ type: "module", dependencies: { effect: "^3.22.6" } }))
  fs.writeFileSync(at(".gitignore"), "node_modules\n")
  const files = sources.map((origin, index) => ({
    origin,
    file: `src/${index}.ts`,
    v3: fs.readFileSync(origin, "utf8")
  }))
  for (const { file, v3 } of files) fs.writeFileSync(at(file), v3)
  install("v3")
  run("git", "init", "-q")
  commit()
  const { findings } = reportOf(cli, ".")
  install("v4")
  const unfit = new Set([...findings.map(({ file }) => file), ...broken()])
  return files
    .filter(({ file }) => !unfit.has(file))
    .map((one) => ({ ...one, code: read(one.file), loaded: tryToLoad(one.file) }))
    .filter(({ loaded }) => loaded?.schemas.size > 0)
}

/** Of each kind, a seeded sample; of those, the ones that compile, load and behave otherwise. */
async function differingMutants(originals) {
  const all = originals.flatMap((original) => mutantsOf(original.code).map((mutant) => ({ ...mutant, original })))
  const sampled = [...new Set(all.map(({ kind }) => kind))]
    .flatMap((kind) => {
      const ofKind = all.filter((mutant) => mutant.kind === kind)
      const size = Math.min(ofKind.length, Number(options["per-kind"]))
      const sample = fc.shuffledSubarray(ofKind, { minLength: size, maxLength: size })
      return fc.sample(sample, { seed: Number(options.seed), numRuns: 1, unbiased: true })[0]
    })
    .map((mutant, index) => ({ ...mutant, file: `src/mutant-${index}.ts` }))
  for (const { file, code } of sampled) fs.writeFileSync(at(file), code)
  const rejected = broken()
  const differing = []
  for (const mutant of sampled) {
    const loaded = !rejected.has(mutant.file) && tryToLoad(mutant.file)
    const difference = loaded && (await differenceBetween(mutant.original.loaded, loaded))
    if (difference) differing.push({ ...mutant, difference })
    else fs.rmSync(at(mutant.file))
  }
  const counts = `${sampled.length} of ${all.length} mutants sampled, ${sampled.length - rejected.size} compile`
  console.log(`${originals.length} files, ${counts}, ${differing.length} differ.`)
  return differing
}

function measure(executable, originals, mutants) {
  const files = [...originals, ...mutants].map(({ file }) => file)
  const versions = ["--v3", installed("effect-v3"), "--v4", installed("effect-v4")]
  const { schemas } = reportOf(executable, "verify", ...files, "--base", "HEAD", ...versions)
  const alarmed = new Set(schemas.filter(({ status }) => /differ|not-loaded/.test(status)).map(({ file }) => file))
  // An alarm counts only if the file raises none without the mutation.
  const fair = mutants.filter(({ original }) => !alarmed.has(original.file))
  const row = (name, group) => {
    const caught = group.filter(({ file }) => alarmed.has(file)).length
    return `| ${name} | ${caught} of ${group.length} (${((100 * caught) / group.length).toFixed(1)}%) |`
  }
  const kinds = [...new Set(fair.map(({ kind }) => kind))].sort()
  console.log(`\n${executable}\n\n| mutation | caught |\n| --- | --- |`)
  for (const kind of kinds)
    console.log(
      row(
        kind,
        fair.filter((mutant) => mutant.kind === kind)
      )
    )
  console.log(row("all", fair))
  const alarms = originals.filter(({ file }) => alarmed.has(file)).map(({ origin }) => `\n  ${origin}`)
  console.log(`\nAlarms on the codemod's own output: ${alarms.length} of ${originals.length} files.${alarms.join("")}`)
  for (const { original, change, difference } of options.misses && executable === cli
    ? fair.filter(({ file }) => !alarmed.has(file))
    : [])
    console.log(`\nmissed in ${original.origin}\n  ${change.slice(0, 300)}\n  ${difference.slice(0, 300)}`)
}

const originals = migrate()
const mutants = await differingMutants(originals)
for (const { file, v3, original } of [...originals, ...mutants]) fs.writeFileSync(at(file), v3 ?? original.v3)
commit()
for (const { file, code } of [...originals, ...mutants]) fs.writeFileSync(at(file), code)
for (const executable of [cli, options.also].filter(Boolean)) measure(executable, originals, mutants)
