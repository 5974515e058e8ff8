// Streams, and the handles that fibers share: queues, refs, caches and transactions.
import type { Part } from "../effect/part.js"

export const streams: Part = { transforms: [], notes: {}, unchanged: [], goneModules: {} }
