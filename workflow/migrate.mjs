// Runs the CLI on the target that find-target.js recorded. No path or flag passes through a shell.
import { spawnSync } from "node:child_process"
import fs from "node:fs"
import { fileURLToPath } from "node:url"

const cli = fileURLToPath(new URL("../dist/bin/schema-codemod.js", import.meta.url))
const stateFile = process.env.CODEMOD_STATE
const { job } = stateFile && fs.existsSync(stateFile) ? JSON.parse(fs.readFileSync(stateFile, "utf8") || "{}") : {}

function refuse(cause) {
  console.error(`schema-codemod: ${cause}`)
  process.exit(2)
}

if (!job) refuse("the target holds no package.json, deno.json or tsconfig.json. Give the repository's folder to -t.")
if (!fs.existsSync(cli)) refuse(`${cli} is missing. Run \`npm install\` beside workflow.yaml first.`)
const flags = String(job.flags ?? "").match(/\S+/g) ?? []
process.exitCode = spawnSync(process.execPath, [cli, ...flags], { cwd: job.target, stdio: "inherit" }).status ?? 1
