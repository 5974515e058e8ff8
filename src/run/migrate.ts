// Takes drafts through the selected migrations, in memory.
import { migrations } from "../../transforms/index.js"
import type { Note } from "../report/types.js"
import { settleTodos } from "./findings.js"
import { snapshot } from "./pass.js"
import { notesFor, type Session } from "./session.js"

export async function runMigrations(
  start: Omit<Session, "created" | "noteRequests" | "nextSteps">
): Promise<Session & { readonly notes: Array<Note> }> {
  const session: Session = { ...start, created: new Map(), noteRequests: [], nextSteps: new Set() }
  for (const migration of migrations) {
    if (migration.transforms.some(({ id }) => session.selected.has(id))) await migration.run(session)
  }
  const graph = snapshot(session)
  for (const draft of session.drafts) draft.attempt(() => settleTodos(draft, graph, session.settings.todos))
  return { ...session, notes: notesFor(migrations, session.noteRequests) }
}
