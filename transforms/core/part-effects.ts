// Effects themselves: errors, causes, control flow and schedules.
import type { Part } from "../effect/part.js"
import renames from "./effect-renames.js"
import generators from "./generators.js"

export const effects: Part = { transforms: [renames, generators], notes: {}, unchanged: [], goneModules: {} }
