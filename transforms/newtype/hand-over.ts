// From the revision that was kept to the drafts: edits, findings and ledger entries.
import { linesOf } from "../../src/apply/imports.js"
import { todoEdits } from "../../src/apply/todos.js"
import { relativePath } from "../../src/discover/paths.js"
import type { Range } from "../../src/parse/nodes.js"
import { positionsIn } from "../../src/parse/text.js"
import type { Module } from "../../src/resolve/module.js"
import type { Observation } from "../../src/rules/gate.js"
import type { Draft } from "../../src/run/draft.js"
import type { Session } from "../../src/run/session.js"
import transform from "./brand-to-newtype.js"
import type { Brand } from "./declarations/site.js"
import type { Remark } from "./output/fix.js"
import { observationOf } from "./output/editor.js"
import type { Result } from "./search/index.js"
import type { Blocker, Tools } from "./search/tools.js"

/** A brand that runs through a whole library can have hundreds, and each leaves a comment. */
const BLOCKERS_SHOWN = 5
const TODO = "TODO(schema-codemod)"

/** The report only covers the files of the run, so a use outside them is named at the brand's declaration. */
export function manualRemarks(
  { workspace, base, isEditable }: Tools,
  root: string,
  brand: Brand,
  blockers: ReadonlyArray<Blocker>
): Array<Remark> {
  const places = blockers.map((blocker) => {
    const { line } = positionsIn(workspace.textOf(base, blocker.file) ?? "")(blocker.offset)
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

/** Removes the comments that an earlier run left for brands that are now converted. */
function dropFinishedTodos(draft: Draft, { comments, text }: Module, converted: ReadonlyArray<Brand>): void {
  const openings = converted.flatMap(({ names }) => Array.from(names, (name) => ` ${TODO}: ${name}: `))
  for (const comment of comments.filter(({ value }) => openings.some((each) => value.startsWith(each))).reverse()) {
    const { start, end } = linesOf(text, comment as Range)
    const follow = (offset: number): number => (offset < end ? Math.min(offset, start) : offset - (end - start))
    draft.moveTo(draft.text.slice(0, start) + draft.text.slice(end), follow)
  }
}

export function handOver(
  session: Session,
  { editor, base }: Tools,
  draft: Draft,
  { revision, hazards, converted }: Result,
  manual: ReadonlyArray<Remark>
): void {
  const before = draft.text
  const observe = (found: ReadonlyArray<Observation>): void => {
    draft.observations = [...draft.observations, ...found]
    draft.isRelevant ||= found.length > 0
  }
  const left = manual.map((remark) => observationOf(remark, "manual"))
  const module = left.length > 0 && session.settings.todos ? editor.graphOf(base).load(draft.file) : undefined
  const getsTodo = module !== undefined && todoEdits(module, left).length > 0
  observe(left)
  for (const { text, follow, found, rewrites, helpers } of revision.steps.get(draft.file) ?? []) {
    observe(found)
    draft.moveTo(text, follow)
    if (rewrites > 0) draft.rewrites.set(transform, (draft.rewrites.get(transform) ?? 0) + rewrites)
    for (const helper of helpers) draft.helpers.add(helper)
    draft.isRelevant = true
  }
  observe(hazards.filter(({ file }) => file === draft.file).map((remark) => observationOf(remark, "review")))
  if (draft.text.includes(TODO)) dropFinishedTodos(draft, editor.graphOf(revision).load(draft.file), converted)
  // The ledger reads a change that no transform owns as a sign of v3 code, and an idle entry would grow it each run.
  if (getsTodo || draft.text !== before) draft.ran.add(transform.id)
}
