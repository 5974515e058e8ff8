// Rpc, Sql and Model, Cli, Ai, cluster, workflow, and what @effect/experimental held.
import type { Part } from "../effect/part.js"

export const services: Part = { transforms: [], notes: {}, unchanged: [], goneModules: {} }
