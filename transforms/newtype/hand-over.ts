// From the revision that was kept to the drafts: edits, findings and ledger entries.
import { todoEdits } from "../../src/apply/todos.js"
import { relativePath } from "../../src/discover/paths.js"
import { positionsIn } from "../../src/parse/text.js"
import type { Draft } from "../../src/run/draft.js"
import type { Session } from "../../src/run/session.js"
import transform from "./brand-to-newtype.js"
import type { Brand } from "./declarations/site.js"
import type { Remark } from "./output/fix.js"
import { observationOf } from "./output/editor.js"
import type { Revision } from "../../src/run/revision.js"
import type { Blocker, Tools } from "./trial.js"

/** A brand that runs through a whole library can have hundreds, and each leaves a comment. */
const BLOCKERS_SHOWN = 5

/** The report only covers the files of the run, so a use outside them is named at the brand's declaration. */
export function manualRemarks(
  { workspace, isEditable }: Tools,
  root: string,
  revision: Revision,
  brand: Brand,
  blockers: ReadonlyArray<Blocker>
): Array<Remark> {
  const places = blockers.map((blocker) => {
    const { line } = positionsIn(workspace.textOf(revision, blocker.file) ?? "")(blocker.offset)
    return [`${relativePath(root, blocker.file)}:${line}`, blocker] as const
  })
  const distinct = places.filter(([place], index) => places.findIndex(([other]) => other === place) === index)
  const home = brand.sites.find(({ file }) => isEditable(file)) ?? brand.sites[0]
  const hidden = distinct.length - BLOCKERS_SHOWN
  return distinct.slice(0, BLOCKERS_SHOWN).map(([place, { file, offset, message, fix }], index) => {
    const more = index === 0 && hidden > 0 ? ` (${hidden} more of its uses are in the way than are listed.)` : ""
    return isEditable(file)
      ? { file, offset, api: brand.name, message: `It stays a brand. ${message}${more}`, fix }
      : {
          file: home.file,
          offset: home.node.getStart(),
          api: brand.name,
          message: `It stays a brand, for ${place}. ${message}${more}`,
          fix
        }
  })
}

export function handOver(
  session: Session,
  tools: Tools,
  draft: Draft,
  revision: Revision,
  manual: ReadonlyArray<Remark>
): void {
  const before = draft.text
  for (const { module, edits, found, spell, rewrites, helpers } of revision.steps.get(draft.file) ?? []) {
    draft.apply(module, edits, found, spell)
    if (rewrites > 0) draft.rewrites.set(transform, (draft.rewrites.get(transform) ?? 0) + rewrites)
    for (const helper of helpers) draft.helpers.add(helper)
    draft.isRelevant = true
  }
  let getsTodo = false
  if (manual.length > 0) {
    const module = tools.editor.graphOf(revision).load(draft.file)
    const found = manual.map((remark) => observationOf(remark, "manual"))
    draft.apply(module, [], found)
    draft.isRelevant = true
    getsTodo = session.settings.todos && todoEdits(module, found).length > 0
  }
  // The ledger reads a change that no transform owns as a sign of v3 code, and an idle entry would grow it each run.
  if (getsTodo || draft.text !== before) draft.ran.add(transform.id)
}
