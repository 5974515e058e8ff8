// Replaces a file in one step. write-file-atomic is not used: it misses a short write, and so truncates on a full disk.
import fs from "node:fs"
import path from "node:path"

/** The same in every run, so that a rerun takes over what a killed run left. */
const stagingFileOf = (file: string): string => path.join(path.dirname(file), ".schema-codemod.tmp")

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid)
  } catch {
    // Only root may give a file away.
  }
}

/** Keeps the file's mode and owner, and any link to it. `confirm` may throw, at the last moment before the change. */
export function replaceFile(given: string, content: string | Uint8Array, confirm: () => void = () => {}): void {
  const old = fs.statSync(given, { throwIfNoEntry: false })
  const file = old ? fs.realpathSync(given) : given
  const staging = stagingFileOf(file)
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.rmSync(staging, { force: true })
  const descriptor = fs.openSync(staging, "wx", old?.mode)
  try {
    try {
      fs.writeFileSync(descriptor, content)
      if (old) keepOwner(descriptor, old)
      if (old) fs.fchmodSync(descriptor, old.mode)
      fs.fsyncSync(descriptor)
    } finally {
      fs.closeSync(descriptor)
    }
    confirm()
    fs.renameSync(staging, file)
  } catch (error) {
    fs.rmSync(staging, { force: true })
    throw error
  }
}
