// The real companion packages, on each version of effect. They are kept out of the main install, as no user needs them.
import { execSync } from "node:child_process"
import { createHash } from "node:crypto"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { fileURLToPath } from "node:url"

const source = fileURLToPath(new URL("../__tests__/companions", import.meta.url))
const lockfile = fs.readFileSync(path.join(source, "package-lock.json"))
const hash = createHash("sha256").update(lockfile).digest("hex").slice(0, 12)
const cache = path.join(os.tmpdir(), `schema-codemod-companions-${hash}`)

/** Installs aside and renames, so that neither an interrupt nor a test beside this one meets half an install. */
function install() {
  const draft = fs.mkdtempSync(`${cache}-`)
  try {
    fs.cpSync(source, draft, { recursive: true })
    execSync("npm ci --prefix . --omit=optional --no-audit --no-fund --prefer-offline", { cwd: draft, stdio: "pipe" })
    fs.renameSync(draft, cache)
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true })
    if (!fs.existsSync(cache)) throw error
  }
}

/** The node_modules of "v3", "v4" or "v4.0". */
export function companionsFor(version) {
  if (!fs.existsSync(cache)) install()
  return path.join(cache, version, "node_modules")
}

export const dependenciesOf = (version) =>
  JSON.parse(fs.readFileSync(path.join(source, version, "package.json"), "utf8")).dependencies
