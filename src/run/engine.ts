// V8's defaults suit a server that runs for days. These suit a command that is over in seconds.
import v8 from "node:v8"

const LARGE_HEAP = 160 << 20

/** With less to inline, the optimizer finishes its queue early enough to matter, and leaves the cores to the run. */
export function favourQuickCompiles(): void {
  v8.setFlagsFromString("--max-inlined-bytecode-size-cumulative=100")
}

let isGrowthCurbed = false

/** Left to itself, each thread's heap grows to four times what is alive. That saves time, while it is small. */
export function curbGrowthIfLarge(): void {
  if (isGrowthCurbed || v8.getHeapStatistics().used_heap_size < LARGE_HEAP) return
  isGrowthCurbed = true
  v8.setFlagsFromString("--heap-growing-percent=70")
}
