import type { Graph, RuleMigration, Session, Survey } from "../../src/kit/index.js"
import { dialect, evidenceOf } from "../effect/versions/evidence.js"
import { States } from "../effect/versions/state.js"
import { introduction, preambleFor, unchanged } from "./advice/manual.js"
import { notes } from "./advice/notes.js"
import { structureNotes } from "./advice/structure-notes.js"
import { transforms } from "./transforms.js"

const ID = "v4"

function survey(session: Session, graph: Graph): Survey | undefined {
  if (session.settings.to < 4) return undefined
  const states = new States(session, graph, { id: ID, transforms }, evidenceOf)
  return {
    modeOf: (draft) => states.modeOf(draft),
    concerns: ({ file }) => evidenceOf(graph.load(file)).isRelevant,
    releaseOf({ file }) {
      const packages = session.surroundings?.packages
      const installed = packages?.installedVersion(file, "effect")
      return installed?.startsWith("3.") ? installed : packages?.declaredRange(file, "effect")
    },
    migrated: (draft) => states.rememberBystanders(draft)
  }
}

export const v4: RuleMigration = {
  id: ID,
  alias: "schema",
  title: "Effect Schema v3 to v4",
  transforms,
  dialect,
  survey,
  notes: { ...notes, ...structureNotes },
  introduction,
  unchanged,
  setUpExample: (example) => ({ preamble: preambleFor(example) })
}
