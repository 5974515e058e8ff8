import type { Module, RuleMigration } from "../../../src/kit/index.js"
import type { Evidence } from "./evidence.js"
import { States } from "./state.js"

/** The survey of a migration to effect 4 that judges a file by `evidenceOf`, the ledger and its package. */
export const surveyBy =
  (
    migration: Pick<RuleMigration, "id" | "transforms">,
    evidenceOf: (module: Module) => Evidence
  ): NonNullable<RuleMigration["survey"]> =>
  (session, graph) => {
    if (session.settings.to < 4) return undefined
    const states = new States(session, graph, migration, evidenceOf)
    return {
      modeOf: (draft) => states.modeOf(draft),
      concerns: ({ file }) => evidenceOf(graph.load(file)).isRelevant,
      migrated: (draft) => states.rememberBystanders(draft)
    }
  }
