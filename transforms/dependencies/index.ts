import { inTicks, type OwnMigration } from "../../src/kit/index.js"
import { notes } from "./advice/notes.js"
import { announce, conclude } from "./advice/outcome.js"
import manifests from "./manifests.js"
import { type Fate, namesWith, RELEASE } from "./releases/companions.js"
import { ID, run } from "./run.js"

const listOf = (kind: Fate["kind"]): string =>
  namesWith(kind)
    .map((name) => inTicks(name))
    .join(", ")

export const dependencies: OwnMigration = {
  id: ID,
  title: "Manifests, to effect 4",
  transforms: [manifests],
  needsAll: true,
  notes,
  introduction: `A package moves once all its files have been through every migration. Packages that share a catalog, an override or an effect at the top of the workspace move together. A range keeps its style, and nothing is installed.

| Dependency | Becomes |
| --- | --- |
| ${listOf("moves")} | Release ${RELEASE}. \`@effect-atom/\` becomes \`@effect/\` |
| ${listOf("merged")} | Removed: effect has it now, and is added where it was lacking |
| ${listOf("stranded")}, most \`@effect/ai-*\` and the other \`@effect/sql-*\` | A \`manual\` finding: it has no stable 4.x release. The first three are removed if no file imports them |`,
  announce,
  run,
  conclude
}
