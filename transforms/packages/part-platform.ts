// Clients, files, processes and stores; the runtimes' packages; vitest, OpenTelemetry and atoms.
import type { Part } from "../effect/part.js"
import clientErrors from "./client-errors.js"
import platformErrors from "./platform-errors.js"

export const platform: Part = { transforms: [clientErrors, platformErrors], notes: {}, unchanged: [], goneModules: {} }
