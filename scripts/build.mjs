// Compiles the source into a fresh dist/.
import { execFileSync } from "node:child_process"
import { rmSync, writeFileSync } from "node:fs"
import { bundleInPlace } from "./bundle.mjs"
import { buildCatalog } from "./helper-catalog.mjs"

rmSync("dist", { recursive: true, force: true })
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" })
writeFileSync("dist/src/helpers/catalog.json", JSON.stringify(await buildCatalog("src/helpers/library")))
await bundleInPlace("dist/bin/schema-codemod.js")
