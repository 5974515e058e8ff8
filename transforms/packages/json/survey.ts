// Whether a file's schemas have their v4 names already, which some names alone do not tell.
import type { Graph, Module, Session } from "../../../src/kit/index.js"
import { evidenceOf } from "../../effect/versions/evidence.js"

const migratedIn = new WeakMap<object, ReadonlySet<string>>()

export function noteMigratedSchemas({ drafts }: Session, graph: Graph): void {
  const migrated = drafts.filter(({ history }) =>
    history.done.some(({ ran }) => ran.includes("v4") || ran.includes("from-self"))
  )
  migratedIn.set(graph, new Set(migrated.map(({ file }) => file)))
}

export function hasV4Schemas(module: Module): boolean {
  const { v4, isHearsay } = evidenceOf(module)
  return migratedIn.get(module.graph)?.has(module.file) === true || (v4 && !isHearsay)
}
