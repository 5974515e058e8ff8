// Past these a file is refused by name, instead of taking the whole run down with it.
import v8 from "node:v8"

const MEGABYTE = 1 << 20
const MOST_BYTES = 16 * MEGABYTE
/** The heap that a byte of dense Schema code needs on its way through a run. */
const HEAP_PER_BYTE = 128

export const MOST_NESTING = 1000
export const TOO_DEEP = `its code is nested more than ${MOST_NESTING} levels deep, which is the limit`

export const sizeLimit = Math.min(MOST_BYTES, v8.getHeapStatistics().heap_size_limit / HEAP_PER_BYTE)

const inMegabytes = (bytes: number): string => `${(bytes / MEGABYTE).toFixed(1)} MB`

export const tooLarge = (bytes: number): string =>
  `its size, ${inMegabytes(bytes)}, is past the limit of ${inMegabytes(sizeLimit)}` +
  (bytes <= MOST_BYTES ? " for this heap (raise it with NODE_OPTIONS=--max-old-space-size=4096)" : "")

export const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes("call stack")
