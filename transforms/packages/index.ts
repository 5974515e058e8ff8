import type { RuleMigration } from "../../src/kit/index.js"
import { surveyBy } from "../effect/versions/survey.js"
import { codecNotes } from "./json/codec.js"
import { noteMigratedSchemas } from "./json/survey.js"
import imports from "./package-imports.js"
import unsupported from "./packages-unsupported.js"
import { parts } from "./parts.js"
import { dialect, evidenceOf } from "./versions/evidence.js"
import { importsFor } from "./versions/examples.js"

const ID = "packages"

// Rules know an API by its old import, so once the imports have moved it is too late for any of them.
const transforms = [imports, ...parts.transforms, unsupported].map((transform) => ({
  ...transform,
  pullsIn: [ID, ...(transform.pullsIn ?? [])]
}))

const survey = surveyBy({ id: ID, transforms }, evidenceOf)

export const packages: RuleMigration = {
  id: ID,
  title: "The companion packages, v3 to v4",
  transforms,
  needsAll: true,
  dialect,
  survey: (session, graph) => {
    noteMigratedSchemas(session, graph)
    return survey(session, graph)
  },
  notes: { ...codecNotes, ...parts.notes },
  unchanged: parts.unchanged,
  setUpExample: (example, transform) => ({ preamble: importsFor(example, transform) })
}
