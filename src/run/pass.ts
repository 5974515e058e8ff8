// One pass: every file is parsed, resolved and rewritten against the same picture of the project.
import { type Code, piecesOf } from "../apply/code.js"
import { importEdits } from "../apply/imports.js"
import { ownersOf, relocatorOf } from "../apply/moves.js"
import type { Edit } from "../apply/print.js"
import { Speller } from "../apply/spelling.js"
import { styleOf } from "../apply/style.js"
import { Graph } from "../resolve/graph.js"
import { importsOf } from "../resolve/imports.js"
import type { Module } from "../resolve/module.js"
import { dispatch } from "../rules/dispatch.js"
import { Gate, type Mode, type Terms } from "../rules/gate.js"
import type { Owned, Rulebook } from "../rules/rulebook.js"
import type { Dialect, RuleOptions, Transform } from "../rules/transform.js"
import type { Draft } from "./draft.js"
import type { Session } from "./session.js"

/** The project as the drafts stand now. Later changes to them do not show in it. */
export function snapshot({ drafts, surroundings, settings, library }: Session): Graph {
  const texts = new Map(drafts.map(({ file, text }) => [file, text]))
  return new Graph({
    library,
    texts,
    schemaModules: settings.schemaModules,
    locate: () => undefined,
    ...surroundings?.hostFor(texts)
  })
}

/** One migration's part in a pass over one file. */
export interface Party {
  readonly transforms: ReadonlyArray<Transform>
  readonly dialect: Dialect
  readonly modeOf: (transform: Transform) => Mode
}

interface Pass {
  /** Of all the parties' transforms. */
  readonly rulebook: Rulebook
  readonly parties: ReadonlyArray<Party>
  readonly options: RuleOptions
}

/** Rewrites one draft, whose parse is `module`. */
export function rewrite(session: Session, draft: Draft, module: Module, { rulebook, parties, options }: Pass): void {
  const terms = new Map(
    parties.flatMap(({ transforms, dialect, modeOf }) =>
      transforms.map((each) => [each, { mode: modeOf(each), dialect }])
    )
  )
  const modes = new Set(Array.from(terms.values(), ({ mode }) => mode))
  if (modes.size === 1 && modes.has("off")) return
  const running = new Set([...terms].flatMap(([{ id }, { mode }]) => (mode === "off" ? [] : id)))
  const gate = new Gate(
    (transform) => terms.get(transform) as Terms,
    options,
    (id) => running.has(id)
  )
  const { edits, kept } = dispatch(module, rulebook, gate)

  const inspectors = [...terms.keys()].filter(({ keptImport }) => keptImport)
  for (const { api, binding, entry } of importsOf(module)) {
    if (api === undefined || !kept.has(binding.id)) continue
    for (const transform of inspectors) {
      const inspect = transform.keptImport?.(api)
      const node = entry ?? binding.id
      if (inspect) gate.attempt({ transform, api, node, anchor: node, isOld: true, isGone: false }, inspect)
    }
  }

  const movedBy = (api: string): Owned<string> | undefined => {
    const owned = rulebook.modules.get(api)
    return owned && /^(run|guess)$/.test(gate.termsOf(owned.transform).mode) ? owned : undefined
  }
  const relocate = relocatorOf((api) => movedBy(api)?.rule)
  const speller = new Speller(module, rulebook.modules.size > 0 ? relocate : undefined)
  for (const { imported } of speller.moves.values())
    gate.count(
      (
        ownersOf(imported.api ?? "")
          .map(movedBy)
          .find(Boolean) as Owned<string>
      ).transform
    )
  const spellings = new Map<Edit, Map<Code, string>>()
  for (const edit of edits) {
    const references = piecesOf(edit.code).filter((piece) => piece.kind === "reference")
    spellings.set(edit, new Map(references.map((reference) => [reference, speller.spell(reference.api, edit)])))
  }
  const isRewriting = modes.has("run") || modes.has("guess")
  const isGone = (api: string): boolean =>
    parties.some(
      ({ transforms, dialect, modeOf }) =>
        dialect.isGone(api, false) && transforms.every((each) => modeOf(each) !== "off")
    )
  const imports = isRewriting
    ? importEdits(module, styleOf(module), {
        kept,
        speller,
        isGone,
        helperSpecifier: () => session.helperSpecifier(draft.file)
      })
    : []

  draft.marks = [...draft.marks, ...gate.marks]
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
