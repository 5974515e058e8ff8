// `npm run bench [-- rounds [groups]]`. docs/performance.md explains the rows.
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { here, measure, read, timed } from "./measure.mjs"
import { newtypes } from "./newtypes.mjs"
import { corpusProject, generatedProject, sourceFiles, typedProject } from "./projects.mjs"

const cli = here("../dist/bin/schema-codemod.js")
const dryRun = (root, ...flags) => ({
  files: sourceFiles(root),
  run: () => timed(root, [cli, "--dry-run", ...flags], /^\+\+\+ /m)
})

/** Its work is done in other processes, so its memory is not known. */
const peer = (root, files, args, succeeded) => ({
  files,
  run: () => ({ seconds: timed(root, args, succeeded).seconds })
})

function jscodeshift(root, files) {
  const flags = ["--dry", "--cpus=2", "--no-babel", "--parser=ts", "--transform", here("trivial-rule.cjs")]
  return peer(root, files, [here("../node_modules/jscodeshift/bin/jscodeshift.js"), ...flags, ...files], /\b0 errors/)
}

const tsc = (root) =>
  peer(root, sourceFiles(root), [here("../node_modules/typescript/bin/tsc"), "--diagnostics"], /Check time/)

/** Each gives its cases, and its ratios as `[what, above, below, target]`. */
const groups = {
  schema(at) {
    const corpus = corpusProject(at("corpus"), 1)
    const files = sourceFiles(corpus)
    return {
      cases: {
        jscodeshift: jscodeshift(corpus, files),
        "jscodeshift, files that say Schema": jscodeshift(
          corpus,
          files.filter((file) => read(file).includes("Schema"))
        ),
        corpus: dryRun(corpus)
      },
      ratios: [
        ["Speed against jscodeshift on the same files", "jscodeshift", "corpus", "at least 2"],
        [
          "Speed against jscodeshift on the files that say Schema",
          "jscodeshift, files that say Schema",
          "corpus",
          "at least 2"
        ]
      ]
    }
  },
  all(at) {
    const typed = typedProject(at("typed"))
    return {
      cases: { "native tsc": tsc(typed), "--all": dryRun(typed, "--all") },
      ratios: [["Time of --all against one native tsc", "--all", "native tsc", "at most 4"]]
    }
  },
  newtypes,
  scale: (at) => ({
    cases: {
      "corpus x1": dryRun(corpusProject(at("x1"), 1)),
      "corpus x10": dryRun(corpusProject(at("x10"), 10)),
      "short file": dryRun(generatedProject(at("short"), 5_000)),
      "long file": dryRun(generatedProject(at("long"), 50_000))
    },
    ratios: [
      ["Time for ten times the corpus", "corpus x10", "corpus x1", "at most 11, in under 1.5 GB"],
      ["Time for ten times the file", "long file", "short file", "at most 11"]
    ]
  })
}

const [rounds = "3", ...chosen] = process.argv.slice(2)
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "schema-codemod-bench-"))
try {
  for (const name of chosen.length > 0 ? chosen : Object.keys(groups)) {
    if (!(name in groups)) throw new Error(`${name} is not one of ${Object.keys(groups).join(", ")}`)
    const { cases, ratios } = groups[name]((folder) => path.join(scratch, folder))
    const results = measure(cases, Number(rounds))
    for (const [what, above, below, target, unit = "seconds"] of ratios)
      console.log(`${what}: ${(results[above][unit] / results[below][unit]).toFixed(2)} (target: ${target})`)
    console.log()
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true })
}
