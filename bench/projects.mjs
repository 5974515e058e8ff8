// The projects that the benchmark runs on, all with effect 3 installed.
import { execFileSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { fileURLToPath } from "node:url"
import { companionsFor } from "../scripts/companions.mjs"

const here = (file) => fileURLToPath(new URL(file, import.meta.url))
const cache = path.join(os.tmpdir(), "schema-codemod-bench")
const compilerOptions = { strict: true, skipLibCheck: true, target: "es2022", module: "preserve", noEmit: true }

/** The `src` folder that a published package ships, fetched once. */
function sourcesOf(spec) {
  const folder = path.join(cache, spec.replace("/", "+"))
  if (!fs.existsSync(folder)) {
    fs.mkdirSync(cache, { recursive: true })
    const staging = fs.mkdtempSync(`${folder}.partial-`)
    const tarball = execFileSync("npm", ["pack", spec, "--silent"], { cwd: staging, encoding: "utf8" }).trim()
    execFileSync("tar", ["-xzf", tarball, "package/src"], { cwd: staging })
    fs.renameSync(path.join(staging, "package/src"), folder)
    fs.rmSync(staging, { recursive: true })
  }
  return folder
}

function link(target, name) {
  fs.mkdirSync(path.dirname(name), { recursive: true })
  fs.symlinkSync(fs.realpathSync(target), name, "junction")
}

function createProject(root, installed) {
  if (installed) link(installed, path.join(root, "node_modules"))
  else link(here("../node_modules/effect-v3"), path.join(root, "node_modules/effect"))
  fs.writeFileSync(path.join(root, "package.json"), JSON.stringify({ type: "module", dependencies: { effect: "^3" } }))
  fs.writeFileSync(path.join(root, "tsconfig.json"), JSON.stringify({ compilerOptions }))
  return root
}

/** Some packages keep a bundled script in a string. We would skip it, and the baseline would parse it. */
const holdsBundle = (file) =>
  /\.tsx?$/.test(file) &&
  fs
    .readFileSync(file, "utf8")
    .split("\n")
    .some((line) => line.length > 50_000)

function copySources(specs, folder) {
  const filter = (file) => !/(package|tsconfig[^/]*)\.json$/.test(file) && !holdsBundle(file)
  for (const source of specs.map(sourcesOf))
    fs.cpSync(source, path.join(folder, path.basename(source)), { recursive: true, filter })
}

const packages = JSON.parse(fs.readFileSync(here("packages.json"), "utf8"))

export function corpusProject(root, copies) {
  for (let copy = 0; copy < copies; copy++) copySources(packages, path.join(root, "src", String(copy)))
  return createProject(root)
}

/** With all that they import installed, so that the type checker has its whole work to do. */
export function typedProject(root) {
  copySources(
    packages.filter((spec) => /^@effect\/(platform|cluster|ai)@/.test(spec)),
    path.join(root, "src")
  )
  return createProject(root, companionsFor("v3"))
}

/** Ten lines, as a generator of API clients writes them. Every hundredth needs a person. */
const model = (index) => `/** Model ${index}. */
export class Model${index} extends S.Class<Model${index}>("Model${index}")({
  id: S.String.pipe(S.minLength(1), S.maxLength(64)),
  kind: S.Literal("a", "b", "c"),
  created: S.Date,
  count: S.optionalWith(S.NumberFromString, { default: () => 0 }),
  parent: S.NullOr(S.Union(S.String, ${index === 0 ? "S.Number" : `Model${Math.floor(index / 2)}`})),
  tags: ${index % 100 === 0 ? "S.List(S.String)" : "S.Record({ key: S.String, value: S.String })"}
}) {}

`

export function generatedProject(root, lines) {
  const models = Array.from({ length: lines / 10 }, (_, index) => model(index))
  fs.mkdirSync(path.join(root, "src"), { recursive: true })
  fs.writeFileSync(path.join(root, "src/generated.ts"), `import * as S from "effect/Schema"\n${models.join("")}`)
  return createProject(root)
}

export const sourceFiles = (root) =>
  fs
    .readdirSync(path.join(root, "src"), { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => path.join(root, "src", file))
