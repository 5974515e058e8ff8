import fs from "node:fs"
import { decode, type Decoded, isWide } from "./encoding.js"
import { fitsInHeap, MOST_BYTES, TOO_DENSE, tooLarge } from "./limits.js"

const HEAD_BYTES = 1 << 20

/** A file that is too large gives only its head. */
function readBytes(file: string): { readonly bytes: Buffer; readonly size: number } {
  const descriptor = fs.openSync(file, "r")
  try {
    const { size } = fs.fstatSync(descriptor)
    const bytes = Buffer.allocUnsafe(size > MOST_BYTES ? HEAD_BYTES : size)
    const isWhole = fs.readSync(descriptor, bytes, 0, bytes.length, 0) === bytes.length
    return { bytes: isWhole ? bytes : fs.readFileSync(descriptor), size }
  } finally {
    fs.closeSync(descriptor)
  }
}

/** Throws if the file cannot be read, or is too large. */
export function readSource(file: string): Decoded {
  const { bytes, size } = readBytes(file)
  if (size > MOST_BYTES) throw new Error(tooLarge(size))
  const decoded = decode(bytes)
  if (!fitsInHeap(decoded.text)) throw new Error(TOO_DENSE)
  return decoded
}

/**
 * Enough of any file to search it for imports, as its UTF-8 bytes, a character each: decoding takes many times longer.
 * `undefined` if it cannot be read at all.
 */
export function glanceAt(file: string): string | undefined {
  let bytes: Buffer
  try {
    bytes = readBytes(file).bytes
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
