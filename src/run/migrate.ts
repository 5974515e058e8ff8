// Takes drafts through the selected migrations, in memory.
import { migrations } from "../../transforms/index.js"
import type { Note } from "../report/types.js"
import { settleTodos } from "./findings.js"
import { snapshot } from "./pass.js"
import { createSession, type Migration, notesFor, type Session, type SessionStart } from "./session.js"

export async function runMigrations(
  start: SessionStart,
  run: (migration: Migration, session: Session) => void | Promise<void> = (migration, session) => migration.run(session)
): Promise<Session & { readonly notes: Array<Note> }> {
  const session = createSession(start)
  for (const migration of migrations) {
    if (migration.transforms.some(({ id }) => session.selected.has(id))) await run(migration, session)
  }
  const graph = snapshot(session)
  for (const draft of session.drafts) draft.attempt(() => settleTodos(draft, graph, session.settings.todos))
  return { ...session, notes: notesFor(migrations, session.noteRequests) }
}
