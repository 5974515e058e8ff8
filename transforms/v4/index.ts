import type { Graph, RuleMigration, Session, Survey } from "../../src/kit/index.js"
import { dialect, evidenceOf } from "../effect/versions/evidence.js"
import { States } from "../effect/versions/state.js"
import { introduction, preambleFor, unchanged } from "./advice/manual.js"
import { notes } from "./advice/notes.js"
import { structureNotes } from "./advice/structure-notes.js"
import { transforms } from "./transforms.js"

const ID = "v4"

const AFTER_ALL = [
  "Install effect 4 (`npm install effect@4`), with the matching releases of your @effect/* packages.",
  "Run your type checker and tests, then `schema-codemod verify --base <the commit before this run>`."
]
const AFTER_SOME = [
  "Run the remaining transforms before you install effect 4: until then the code suits neither version."
]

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
    migrated(draft, isComplete) {
      states.rememberBystanders(draft)
      for (const step of isComplete ? AFTER_ALL : AFTER_SOME) session.nextSteps.add(step)
    }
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
