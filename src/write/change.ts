import fs from "node:fs"
import { encode, type Encoding } from "../parse/encoding.js"

export interface Change {
  /** Absolute. */
  readonly file: string
  /** `undefined` for a new file. */
  readonly before: string | undefined
  readonly after: string
  /** Of the file on disk, before and after. Default: UTF-8. */
  readonly encoding?: Encoding | undefined
}

/** Whether the file is still what the run read. */
export function isCurrent({ file, before, encoding }: Change): boolean {
  if (!fs.existsSync(file)) return before === undefined
  return before !== undefined && fs.readFileSync(file).equals(encode(before, encoding))
}

/** A rename would replace it all the same, and so would root, but whoever took the permission away meant it. */
export function isReadOnly(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.W_OK)
    return (fs.statSync(file).mode & 0o222) === 0
  } catch {
    return fs.existsSync(file)
  }
}
