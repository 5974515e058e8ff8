// Effects themselves: errors, causes, control flow and schedules.
import type { Part } from "../effect/part.js"

export const effects: Part = { transforms: [], notes: {}, unchanged: [], goneModules: {} }
