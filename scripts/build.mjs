// Compiles the source into a fresh dist/.
import { execFileSync } from "node:child_process"
import { chmodSync, rmSync } from "node:fs"

rmSync("dist", { recursive: true, force: true })
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" })
chmodSync("dist/bin/schema-codemod.js", 0o755)
