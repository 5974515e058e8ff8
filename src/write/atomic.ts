// Replaces a file in one step. write-file-atomic is not used: it misses a short write, and so truncates on a full disk.
import fs from "node:fs"
import path from "node:path"

function keepAttributes(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid)
  } catch {
    // Only root may give a file away.
  }
  fs.fchmodSync(descriptor, mode)
}

/** Writes what `file` is to become into `staging`, beside it, with its mode and owner. Leaves nothing if it throws. */
export function stage(file: string, staging: string, content: string | Uint8Array): void {
  const old = fs.statSync(file, { throwIfNoEntry: false })
  fs.mkdirSync(path.dirname(staging), { recursive: true })
  fs.rmSync(staging, { force: true })
  const descriptor = fs.openSync(staging, "wx", old?.mode)
  try {
    try {
      fs.writeFileSync(descriptor, content)
      if (old) keepAttributes(descriptor, old)
      fs.fsyncSync(descriptor)
    } finally {
      fs.closeSync(descriptor)
    }
  } catch (error) {
    fs.rmSync(staging, { force: true })
    throw error
  }
}

/** What to rename onto, so that a link to the file stays one. */
export const destinationOf = (file: string): string => (fs.existsSync(file) ? fs.realpathSync(file) : file)

/** The same in every run, so that a rerun takes over what a killed run left. */
export const usualStagingOf = (file: string): string => path.join(path.dirname(file), ".schema-codemod.tmp")

/** For a folder in which other runs may be writing their own files at the same time. */
export const ownStagingOf = (file: string): string =>
  path.join(path.dirname(file), `.${path.basename(file).slice(-60)}.schema-codemod.tmp`)

export function replaceFile(given: string, content: string | Uint8Array, stagingOf = usualStagingOf): void {
  const file = destinationOf(given)
  stage(file, stagingOf(file), content)
  fs.renameSync(stagingOf(file), file)
}
