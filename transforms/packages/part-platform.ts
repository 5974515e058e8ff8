// Clients, files, processes and stores; the runtimes' packages; vitest, OpenTelemetry and atoms.
import type { Part } from "../effect/part.js"

export const platform: Part = { transforms: [], notes: {}, unchanged: [], goneModules: {} }
