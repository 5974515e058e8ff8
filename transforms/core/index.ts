import type { RuleMigration } from "../../src/kit/index.js"
import { importFor } from "../effect/versions/examples.js"
import { surveyBy } from "../effect/versions/survey.js"
import unsupported from "./core-unsupported.js"
import { parts } from "./parts.js"
import { dialect, evidenceOf } from "./versions/evidence.js"

const own = { id: "core", transforms: [...parts.transforms, unsupported] }

export const core: RuleMigration = {
  ...own,
  title: "The rest of Effect, v3 to v4",
  needsAll: true,
  dialect,
  survey: surveyBy(own, evidenceOf),
  notes: parts.notes,
  unchanged: parts.unchanged,
  setUpExample: (example) => ({ preamble: importFor(example) })
}
