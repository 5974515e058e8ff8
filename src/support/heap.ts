import v8 from "node:v8"

/**
 * V8 lets the heap grow to four times what is live before it collects. Work that builds and drops one type checker after
 * another would fill all that.
 */
export function withTightHeap<Value>(work: () => Value): Value {
  v8.setFlagsFromString("--heap-growing-percent=40")
  try {
    return work()
  } finally {
    v8.setFlagsFromString("--heap-growing-percent=0")
  }
}
