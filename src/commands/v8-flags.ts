// V8's defaults suit a server that runs for days. These suit a command that is over in seconds.
import v8 from "node:v8"

/** With less to do per function, the optimizer delivers early enough to matter, and leaves the cores to the run. */
const QUICK_COMPILES = [
  "--max-inlined-bytecode-size-cumulative=100",
  "--no-turbo-inline-array-builtins",
  "--no-turbo-loop-peeling"
]
/** V8 complains on stderr of a flag that it has dropped. This is the V8 of Node 24. */
const NEWEST_TRIED = 13
const LARGE_HEAP = 160 << 20

export function favourQuickCompiles(): void {
  if (Number.parseInt(process.versions.v8) > NEWEST_TRIED) return
  for (const flag of QUICK_COMPILES) v8.setFlagsFromString(flag)
}

let isGrowthCurbed = false

/** Left to itself, each thread's heap grows to four times what is alive. That saves time, while it is small. */
export function curbGrowthIfLarge(): void {
  if (isGrowthCurbed || v8.getHeapStatistics().used_heap_size < LARGE_HEAP) return
  isGrowthCurbed = true
  v8.setFlagsFromString("--heap-growing-percent=70")
}
