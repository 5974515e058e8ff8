// Past these a file is refused by name, instead of taking the whole run down with it.
import v8 from "node:v8"

const MEGABYTE = 1 << 20
export const MOST_BYTES = 16 * MEGABYTE
export const MOST_NESTING = 1000
/** The parser's own stack ends at a few hundred brackets. */
export const TOO_DEEP = `its code is nested past the limit of ${MOST_NESTING} levels of syntax, or some 200 brackets`

/** What a file that is nothing but uses of Schema needs on its way through a run. */
const HEAP_PER_TOKEN = 950
const mostTokens = Math.floor(v8.getHeapStatistics().heap_size_limit / HEAP_PER_TOKEN)
/** Near enough for an estimate: strings, comments, words and signs. */
const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|\/\/.*|\/\*[^]*?(?:\*\/|$)|[\w$]+|\S/g

export const tooLarge = (bytes: number): string =>
  `its size, ${(bytes / MEGABYTE).toFixed(1)} MB, is past the limit of ${MOST_BYTES / MEGABYTE} MB`

export function fitsInHeap(text: string): boolean {
  if (text.length <= mostTokens) return true
  const tokens = new RegExp(TOKEN)
  for (let count = 0; count <= mostTokens; count++) if (!tokens.test(text)) return true
  return false
}

export const TOO_DENSE =
  `it has more than ${mostTokens} tokens, which is the limit for this heap ` +
  "(raise it with NODE_OPTIONS=--max-old-space-size=8192)"

export const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes("call stack")
