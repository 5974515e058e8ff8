// The plain data modules.
import type { Part } from "../effect/part.js"

export const data: Part = { transforms: [], notes: {}, unchanged: [], goneModules: {} }
