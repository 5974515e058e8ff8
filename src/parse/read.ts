import fs from "node:fs"
import { decode, type Decoded, isWide } from "./encoding.js"
import { fitsInHeap, MOST_BYTES, TOO_DENSE, tooLarge } from "./limits.js"

const GLANCE_BYTES = 1 << 20

/** Throws if the file cannot be read, or is too large. */
export function readSource(file: string): Decoded {
  const { size } = fs.statSync(file)
  if (size > MOST_BYTES) throw new Error(tooLarge(size))
  const decoded = decode(fs.readFileSync(file))
  if (!fitsInHeap(decoded.text)) throw new Error(TOO_DENSE)
  return decoded
}

function headOf(file: string): Buffer {
  const descriptor = fs.openSync(file, "r")
  try {
    const head = Buffer.alloc(GLANCE_BYTES)
    return head.subarray(0, fs.readSync(descriptor, head))
  } finally {
    fs.closeSync(descriptor)
  }
}

/**
 * Enough of any file to search it for imports, as its UTF-8 bytes, a character each: decoding takes many times longer.
 * `undefined` if it cannot be read at all.
 */
export function glanceAt(file: string): string | undefined {
  let bytes: Buffer
  try {
    bytes = fs.statSync(file).size > MOST_BYTES ? headOf(file) : fs.readFileSync(file)
  } catch {
    return undefined
  }
  try {
    return (isWide(bytes) ? Buffer.from(decode(bytes).text) : bytes).toString("latin1")
  } catch {
    return bytes.toString("latin1").replaceAll("\0", "")
  }
}

/** The text that a piece of a glance stands for. */
export const spelledOut = (piece: string): string =>
  /[\x80-\xFF]/.test(piece) ? decode(Buffer.from(piece, "latin1")).text : piece
