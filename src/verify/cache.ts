// Packages that the project lacks, installed once into the user's cache and never into the project.
import { execFile } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { promisify } from "node:util"

export function inCache(name: string): string {
  const { SCHEMA_CODEMOD_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  const shared = XDG_CACHE_HOME || LOCALAPPDATA || path.join(os.homedir(), ".cache")
  return path.resolve(SCHEMA_CODEMOD_CACHE || path.join(shared, "schema-codemod"), name)
}

/**
 * Installs beside `folder` and renames, so that an interrupted or concurrent run leaves no half-filled cache.
 * Returns why it failed, if it did.
 */
export async function install(
  folder: string,
  dependencies: Readonly<Record<string, string>>,
  isFilled: () => unknown
): Promise<unknown> {
  let staging: string | undefined
  try {
    fs.mkdirSync(path.dirname(folder), { recursive: true })
    staging = fs.mkdtempSync(`${folder}.partial-`)
    fs.writeFileSync(path.join(staging, "package.json"), JSON.stringify({ dependencies }))
    // On Windows npm is a batch file, which only a shell can start.
    const options = { cwd: staging, shell: process.platform === "win32" }
    // Peers that disagree about effect do no harm: every import of it is led to one copy.
    const flags = ["--prefix=.", "--ignore-scripts", "--no-audit", "--no-fund", "--force", "--loglevel=error"]
    await promisify(execFile)("npm", ["install", ...flags], options)
    if (isFilled()) return undefined
    fs.rmSync(folder, { recursive: true, force: true })
    fs.renameSync(staging, folder)
    return undefined
  } catch (error) {
    return (error as { stderr?: string }).stderr || error
  } finally {
    if (staging) fs.rmSync(staging, { recursive: true, force: true })
  }
}
