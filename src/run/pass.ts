// One pass: every file is parsed, resolved and rewritten against the same picture of the project.
import { importEdits } from "../apply/imports.js"
import type { Edit } from "../apply/print.js"
import { Speller } from "../apply/spelling.js"
import { styleOf } from "../apply/style.js"
import { Graph } from "../resolve/graph.js"
import type { Module } from "../resolve/module.js"
import { type Code, piecesOf } from "../rules/code.js"
import { type Dialect, dispatch } from "../rules/dispatch.js"
import { Gate, type Mode } from "../rules/gate.js"
import type { Rulebook } from "../rules/rulebook.js"
import type { RuleOptions, TransformDefinition } from "../rules/transform.js"
import type { Draft } from "./draft.js"
import type { Session } from "./session.js"

/** The project as the drafts stand now. Later changes to them do not show in it. */
export function snapshot({ drafts, surroundings, settings }: Session): Graph {
  const texts = new Map(drafts.map(({ file, text }) => [file, text]))
  return new Graph({
    texts,
    schemaModules: settings.schemaModules,
    locate: () => undefined,
    ...surroundings?.hostFor(texts)
  })
}

/** Works on one draft after another. `work` must keep no node for later, since the graph lets old trees go. */
export function eachDraft(session: Session, graph: Graph, work: (draft: Draft) => void): void {
  const drafts = session.share ?? session.drafts
  for (const [done, draft] of drafts.entries()) {
    session.onProgress?.(done, drafts.length)
    graph.trim()
    draft.attempt(() => work(draft))
  }
  session.onProgress?.(drafts.length, drafts.length)
}

export interface Pass {
  readonly rulebook: Rulebook
  readonly dialect: Dialect
  readonly modeOf: (transform: TransformDefinition) => Mode
  readonly options: RuleOptions
}

/** Rewrites one draft, whose parse is `module`. */
export function rewrite(
  session: Session,
  draft: Draft,
  module: Module,
  { rulebook, dialect, modeOf, options }: Pass
): void {
  const gate = new Gate(modeOf, options)
  const { edits, kept } = dispatch(module, rulebook, dialect, gate)

  const speller = new Speller(module)
  const spellings = new Map<Edit, Map<Code, string>>()
  for (const edit of edits) {
    const references = piecesOf(edit.code).filter((piece) => piece.kind === "reference")
    spellings.set(edit, new Map(references.map((reference) => [reference, speller.spell(reference.api, edit)])))
  }
  const isRewriting = rulebook.transforms.some((transform) => /^(run|guess)$/.test(modeOf(transform)))
  const isGone = (api: string): boolean =>
    dialect.isGone(api, false) && rulebook.transforms.every((transform) => modeOf(transform) !== "off")
  const imports = isRewriting
    ? importEdits(module, styleOf(module), {
        kept,
        speller,
        isGone,
        helperSpecifier: () => session.helperSpecifier(draft.file)
      })
    : []

  draft.apply(
    module,
    [...edits, ...imports],
    gate.observations,
    (reference, edit) => spellings.get(edit)?.get(reference) ?? reference.api
  )
  for (const [transform, count] of gate.rewrites)
    draft.rewrites.set(transform, (draft.rewrites.get(transform) ?? 0) + count)
  for (const helper of speller.helpers) draft.helpers.add(helper)
  for (const request of gate.notes) session.noteRequests.push(request)
}
