// The projects that the benchmark runs on, all with effect 3 installed.
import { execFileSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { fileURLToPath } from "node:url"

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

function createProject(root) {
  fs.mkdirSync(path.join(root, "node_modules"), { recursive: true })
  fs.symlinkSync(fs.realpathSync(here("../node_modules/effect-v3")), path.join(root, "node_modules/effect"), "junction")
  fs.writeFileSync(path.join(root, "package.json"), JSON.stringify({ type: "module", dependencies: { effect: "^3" } }))
  fs.writeFileSync(path.join(root, "tsconfig.json"), JSON.stringify({ compilerOptions }))
  return root
}

export function corpusProject(root, copies) {
  const filter = (file) => !/(package|tsconfig[^/]*)\.json$/.test(file)
  for (const source of JSON.parse(fs.readFileSync(here("packages.json"), "utf8")).map(sourcesOf)) {
    for (let copy = 0; copy < copies; copy++)
      fs.cpSync(source, path.join(root, "src", String(copy), path.basename(source)), { recursive: true, filter })
  }
  return createProject(root)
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
