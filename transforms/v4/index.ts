import type { Mode } from "../../src/rules/gate.js"
import { createRulebook } from "../../src/rules/rulebook.js"
import { forJscodeshift, type TransformDefinition } from "../../src/rules/transform.js"
import { eachDraft, rewrite, snapshot } from "../../src/run/pass.js"
import type { Migration, Session } from "../../src/run/session.js"
import { dialect, evidenceOf } from "./shared/evidence.js"
import { introduction, preambleFor, unchanged } from "./shared/manual.js"
import { notes } from "./shared/notes.js"
import { MIXED, States } from "./shared/state.js"
import { transforms } from "./transforms.js"

const ID = "v4"

function run(session: Session): void {
  if (session.settings.to < 4) return
  const rulebook = createRulebook(transforms)
  const graph = snapshot(session)
  const states = new States(session, graph, [ID, ...transforms.map(({ id }) => id)])
  eachDraft(session, graph, (draft) => {
    const mode = states.modeOf(draft)
    const module = graph.load(draft.file)
    draft.isRelevant ||= evidenceOf(module).isRelevant
    if (mode === "off") return
    const done = new Set(draft.history.done.flatMap(({ ran }) => ran))
    const isDone = ({ id }: TransformDefinition): boolean => done.has(ID) || done.has(id)
    const modeOf = (transform: TransformDefinition): Mode =>
      session.selected.has(transform.id) ? (isDone(transform) ? "recheck" : mode) : "off"
    rewrite(session, draft, module, { rulebook, dialect, modeOf, options: session.settings })

    const applied = transforms.filter((transform) => modeOf(transform) === mode)
    if (applied.length === 0 || (!draft.isRelevant && draft.text === draft.original && draft.observations.length === 0))
      return
    const isComplete = transforms.every((transform) => isDone(transform) || applied.includes(transform))
    for (const id of isComplete ? [ID] : [...applied.map((each) => each.id), ...(mode === "guess" ? [MIXED] : [])])
      draft.ran.add(id)
    states.rememberBystanders(draft)
    session.nextSteps.add(
      isComplete
        ? "Install effect 4 (`npm install effect@4`), with the matching releases of your @effect/* packages."
        : "Run the remaining transforms before you install effect 4: until then the code suits neither version."
    )
    if (isComplete)
      session.nextSteps.add(
        "Run your type checker and tests, then `schema-codemod verify --base <the commit before this run>`."
      )
  })
}

export const v4: Migration = {
  id: ID,
  title: "Effect Schema v3 to v4",
  transforms,
  isPerFile: true,
  notes,
  introduction,
  unchanged,
  setUpExample: (example) => ({ preamble: preambleFor(example) }),
  run
}

/** The whole migration as one jscodeshift transform. */
export default forJscodeshift(transforms.map(({ id }) => id))
