// Runs cases in turns, so that a busy moment does not fall on one alone, and prints their medians.
import { spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import { fileURLToPath } from "node:url"

export const here = (file) => fileURLToPath(new URL(file, import.meta.url))
export const read = (file) => fs.readFileSync(file, "utf8")

/** `succeeded` is a pattern for the output. The memory is that of the Node process, without its children. */
export function timed(cwd, args, succeeded) {
  const start = performance.now()
  const run = spawnSync(process.execPath, ["--require", here("peak-memory.cjs"), ...args], {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    maxBuffer: Infinity
  })
  if (!succeeded.test(run.stdout) || /^Failed, and left/m.test(run.stderr + run.stdout))
    throw new Error(`a run failed in ${cwd}:\n${run.stderr}`)
  return { seconds: (performance.now() - start) / 1000, bytes: Number(run.output[3]) }
}

/** `cases` maps names to `{ files, run }`. Returns the median seconds and the peak bytes of each. */
export function measure(cases, rounds) {
  const runs = new Map(Object.keys(cases).map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) for (const [name, own] of runs) own.push(cases[name].run())

  const machine = `Node ${process.version}, ${os.availableParallelism()} cores (${os.cpus()[0].model})`
  console.log(`${machine}, medians of ${rounds} rounds\n`)
  console.log("| case | files | lines | seconds | range | peak MB |\n| --- | ---: | ---: | ---: | ---: | ---: |")
  const results = [...runs].map(([name, own]) => {
    const { files } = cases[name]
    const times = own.map(({ seconds }) => seconds).sort((a, b) => a - b)
    const lines = files.reduce((sum, file) => sum + read(file).split("\n").length - 1, 0)
    const [seconds, bytes] = [times[times.length >> 1], Math.max(...own.map((each) => each.bytes))]
    const range = `${times[0].toFixed(1)}–${times.at(-1).toFixed(1)}`
    const cells = [name, files.length, lines, seconds.toFixed(2), range, Math.round(bytes / 2 ** 20) || ""]
    console.log(`| ${cells.join(" | ")} |`)
    return [name, { seconds, bytes }]
  })
  console.log()
  return Object.fromEntries(results)
}
