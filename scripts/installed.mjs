// Packages that only tests need are kept out of the main install. Each set has a lockfile, and is installed on first use.
import { execSync } from "node:child_process"
import { createHash } from "node:crypto"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { fileURLToPath } from "node:url"

/** The folder where `__tests__/<name>` is installed. */
export function installed(name) {
  const source = fileURLToPath(new URL(`../__tests__/${name}`, import.meta.url))
  const lockfile = fs.readFileSync(path.join(source, "package-lock.json"))
  const hash = createHash("sha256").update(lockfile).digest("hex").slice(0, 12)
  const cache = path.join(fs.realpathSync(os.tmpdir()), `schema-codemod-${name}-${hash}`)
  if (fs.existsSync(cache)) return cache

  // Installed aside and renamed, so that neither an interrupt nor a test beside this one meets half an install.
  const draft = fs.mkdtempSync(`${cache}-`)
  try {
    fs.cpSync(source, draft, { recursive: true })
    // `npm ci` would refuse a lockfile that lacks the binaries of other platforms.
    execSync("npm install --prefix . --no-audit --no-fund --prefer-offline", { cwd: draft, stdio: "pipe" })
    fs.renameSync(draft, cache)
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true })
    if (!fs.existsSync(cache)) throw error
  }
  return cache
}
