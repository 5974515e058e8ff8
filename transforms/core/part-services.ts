// What a program runs in: services, layers, fibers, runtimes, configuration, logs and metrics.
import type { Part } from "../effect/part.js"

export const services: Part = { transforms: [], notes: {}, unchanged: [], goneModules: {} }
