// The last stage for a draft: TODO comments go in, and observations become findings with final positions.
import { at } from "../apply/code.js"
import { statementAt, todoEdits, todosIn } from "../apply/todos.js"
import { contains } from "../parse/nodes.js"
import { positionsIn } from "../parse/text.js"
import type { Finding, Note, Rewrite } from "../report/types.js"
import type { Graph } from "../resolve/graph.js"
import { createModule } from "../resolve/module.js"
import type { Observation } from "../rules/gate.js"
import { groupBy } from "../support/group.js"
import type { Draft } from "./draft.js"
import type { Suite } from "./migration.js"
import { allTransforms } from "./select.js"

function transformFor(suite: Suite, api: string): Observation["transform"] {
  const owner = allTransforms(suite).find(
    ({ rules, operators, types, syntax = [] }) =>
      [rules, operators, types].some((table) => table?.[api]) || syntax.some((rule) => rule.api === api)
  )
  return owner ?? { id: "unsupported", kind: "manual" }
}

export function settleTodos(suite: Suite, draft: Draft, graph: Graph, writesTodos: boolean): void {
  const wanted = writesTodos ? draft.observations.filter(({ wantsTodo }) => wantsTodo) : []
  if (wanted.length === 0 && !draft.text.includes("TODO(schema-codemod)")) return
  const module = createModule(draft.file, draft.text, graph)
  // Work stays in the report for as long as its comment stays in the code.
  const remembered = todosIn(module)
    .filter(
      (todo) =>
        !draft.observations.some(
          ({ api, offset }) => api === todo.api && contains(statementAt(module, todo.offset), at(offset))
        )
    )
    .map((todo): Observation => ({
      ...todo,
      message: "An earlier run left this for a person. Delete its TODO comment once it is done.",
      severity: "manual",
      transform: transformFor(suite, todo.api),
      wantsTodo: false
    }))
  draft.apply(module, todoEdits(module, wanted), remembered)
}

export function findingsOf(draft: Draft, file: string): Array<Finding> {
  if (draft.observations.length === 0) return []
  const positionOf = positionsIn(draft.text)
  const distinct = new Map(draft.observations.map((each) => [`${each.offset} ${each.api} ${each.message}`, each]))
  return [...distinct.values()]
    .sort((a, b) => a.offset - b.offset)
    .map(({ offset, severity, transform, api, message, fix, isUrgent }) => ({
      file,
      ...positionOf(offset),
      severity,
      kind: transform.kind,
      transform: transform.id,
      api,
      message,
      fix,
      ...(isUrgent ? { urgent: true } : {})
    }))
}

/** The notes, with the places that the drafts have marked for them. */
export function withSites(
  notes: ReadonlyArray<Note>,
  drafts: ReadonlyArray<Draft>,
  nameOf: (file: string) => string
): Array<Note> {
  const sites = drafts.flatMap(({ file, text, marks }) => {
    if (marks.length === 0) return []
    const [name, positionOf] = [nameOf(file), positionsIn(text)]
    const noted = marks.filter((mark) => "note" in mark)
    const distinct = new Map(noted.map((mark) => [`${mark.offset} ${mark.note}`, mark]))
    return [...distinct.values()]
      .sort((a, b) => a.offset - b.offset)
      .map(({ note, offset }) => ({ note, place: { file: name, ...positionOf(offset) } }))
  })
  const byNote = groupBy(sites, ({ note }) => note)
  return notes.map((note) => ({
    ...note,
    sites: [...note.sites, ...(byNote.get(note.id) ?? []).map(({ place }) => place)]
  }))
}

export function rewritesOf({ text, marks }: Draft, file: string): Array<Rewrite> {
  const traced = marks.filter((mark) => "api" in mark)
  if (traced.length === 0) return []
  const positionOf = positionsIn(text)
  return traced.map(({ offset, api, transform }) => ({ file, ...positionOf(offset), api, transform }))
}
