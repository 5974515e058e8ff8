// Compiles the source into a fresh dist/. The modules go to dist/lib, and the released paths lead there.
import { execFileSync } from "node:child_process"
import { cpSync, rmSync, writeFileSync } from "node:fs"
import { bundle } from "./bundle.mjs"
import { writeEntries } from "./entries.mjs"
import { buildCatalog } from "./helper-catalog.mjs"

const HELPERS = "transforms/effect/helpers"
const RELEASED_HELPERS = ["__testfixtures__/released/0.1.0/every-helper.ts"]
const PAGE_ASSETS = "src/report/page/assets"

rmSync("dist", { recursive: true, force: true })
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" })
writeFileSync(
  `dist/lib/${HELPERS}/catalog.json`,
  JSON.stringify(await buildCatalog(`${HELPERS}/library`, RELEASED_HELPERS))
)
cpSync(PAGE_ASSETS, `dist/lib/${PAGE_ASSETS}`, { recursive: true })
await bundle("dist/lib/bin/schema-codemod.js", "dist/bin/schema-codemod.js")
await writeEntries()
