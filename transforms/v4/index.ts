import type { RuleMigration } from "../../src/kit/index.js"
import { dialect, evidenceOf } from "../effect/versions/evidence.js"
import { surveyBy, surveyNotes } from "../effect/versions/survey.js"
import { introduction, preambleFor, unchanged } from "./advice/manual.js"
import { notes } from "./advice/notes.js"
import { structureNotes } from "./advice/structure-notes.js"
import { transforms } from "./transforms.js"

const own = { id: "v4", transforms }

export const v4: RuleMigration = {
  ...own,
  alias: "schema",
  title: "Effect Schema v3 to v4",
  dialect,
  survey: surveyBy(own, evidenceOf),
  notes: { ...notes, ...structureNotes, ...surveyNotes },
  introduction,
  unchanged,
  setUpExample: (example) => ({ preamble: preambleFor(example) })
}
