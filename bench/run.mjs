// `npm run bench [-- rounds]`. docs/performance.md explains the rows.
import { spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { fileURLToPath } from "node:url"
import { corpusProject, generatedProject, sourceFiles } from "./projects.mjs"

const ROUNDS = Number(process.argv[2] ?? 3)
/** Short enough for noise to decide their ratio, so they run three times a round. */
const COMPARED = ["corpus, jscodeshift", "corpus"]
const here = (file) => fileURLToPath(new URL(file, import.meta.url))
const read = (file) => fs.readFileSync(file, "utf8")

function timed(cwd, args, succeeded) {
  const start = performance.now()
  const run = spawnSync(process.execPath, ["--require", here("peak-memory.cjs"), ...args], {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    maxBuffer: Infinity
  })
  if (run.status !== 0 || !succeeded.test(run.stdout)) throw new Error(`a run failed in ${cwd}:\n${run.stderr}`)
  return { seconds: (performance.now() - start) / 1000, bytes: Number(run.output[3]) }
}

const cli = here("../dist/bin/schema-codemod.js")
const dryRun = (root, ...flags) => ({
  files: sourceFiles(root),
  run: () => timed(root, [cli, "--dry-run", ...flags], /^\+\+\+ /m)
})

function jscodeshift(root) {
  const files = sourceFiles(root).filter((file) => read(file).includes("Schema"))
  const flags = ["--dry", "--cpus=2", "--parser=ts", "--transform", here("trivial-rule.cjs")]
  const args = [here("../node_modules/jscodeshift/bin/jscodeshift.js"), ...flags, ...files]
  return { files, run: () => ({ seconds: timed(root, args, /\b0 errors/).seconds }) }
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "schema-codemod-bench-"))
try {
  const [corpus, tenfold] = [1, 10].map((copies) => corpusProject(path.join(scratch, `corpus-${copies}`), copies))
  const [short, long] = [5_000, 50_000].map((lines) => generatedProject(path.join(scratch, `file-${lines}`), lines))
  const cases = {
    "corpus, jscodeshift": jscodeshift(corpus),
    corpus: dryRun(corpus),
    "corpus x10": dryRun(tenfold),
    "corpus x10, --jobs 1": dryRun(tenfold, "--jobs=1"),
    "short file": dryRun(short),
    "long file": dryRun(long),
    "--help": { files: [], run: () => timed(corpus, [cli, "--help"], /Usage/) }
  }
  // In turns, so that a busy moment does not fall on one case alone.
  const results = new Map(Object.keys(cases).map((name) => [name, []]))
  const turns = [...Object.keys(cases), ...COMPARED, ...COMPARED]
  for (let round = 0; round < ROUNDS; round++) for (const name of turns) results.get(name).push(cases[name].run())

  console.log(
    `Node ${process.version}, ${os.availableParallelism()} cores (${os.cpus()[0].model}), medians of ${ROUNDS} rounds\n`
  )
  console.log("| case | files | lines | seconds | peak MB |\n| --- | ---: | ---: | ---: | ---: |")
  const seconds = {}
  for (const [name, { files }] of Object.entries(cases)) {
    const runs = results.get(name).sort((a, b) => a.seconds - b.seconds)
    const lines = files.reduce((sum, file) => sum + read(file).split("\n").length - 1, 0)
    const megabytes = Math.round(Math.max(...runs.map(({ bytes }) => bytes)) / 2 ** 20)
    seconds[name] = runs[runs.length >> 1].seconds
    console.log(`| ${name} | ${files.length} | ${lines} | ${seconds[name].toFixed(2)} | ${megabytes || ""} |`)
  }
  const ratio = (a, b) => (seconds[a] / seconds[b]).toFixed(2)
  console.log(`\nAs fast as jscodeshift: ${ratio("corpus, jscodeshift", "corpus")} times (target: at least 2)`)
  console.log(`Ten times the corpus: ${ratio("corpus x10", "corpus")} times as long (target: at most 11)`)
  console.log(`Ten times the file: ${ratio("long file", "short file")} times as long (target: at most 11)`)
} finally {
  fs.rmSync(scratch, { recursive: true, force: true })
}
