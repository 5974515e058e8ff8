// Takes drafts through the selected migrations, in memory.
import type { Note } from "../report/types.js"
import type { NoteRequest } from "../rules/gate.js"
import { downlevel } from "./downlevel.js"
import { settleTodos } from "./findings.js"
import type { Migration, RuleMigration, Suite } from "./migration.js"
import { snapshot } from "./pass.js"
import { createSession, type Session, type SessionStart } from "./session.js"
import { runSharedPass } from "./shared-pass.js"

function notesFor(migrations: ReadonlyArray<Migration>, requests: ReadonlyArray<NoteRequest>): Array<Note> {
  return migrations
    .flatMap(({ notes }) => Object.entries(notes))
    .flatMap(([id, text]) => {
      const asked = requests.filter((request) => request.id === id)
      const details = new Map<string, number>()
      for (const { detail } of asked) if (detail !== undefined) details.set(detail, (details.get(detail) ?? 0) + 1)
      return asked.length === 0 ? [] : [{ id, message: typeof text === "string" ? text : text(details), sites: [] }]
    })
}

export async function runMigrations(
  suite: Suite,
  start: SessionStart,
  runPass: (migrations: ReadonlyArray<RuleMigration>, session: Session) => void | Promise<void> = runSharedPass
): Promise<Session & { readonly notes: Array<Note> }> {
  const session = createSession(suite, start)
  for (const { announce } of suite.migrations) announce?.(session)
  const selected = suite.migrations.filter(({ transforms }) => transforms.some(({ id }) => session.selected.has(id)))
  const waiting: Array<RuleMigration> = []
  for (const [index, migration] of selected.entries()) {
    const next = selected[index + 1]
    if ("run" in migration) await migration.run(session)
    else if (next && !("run" in next)) waiting.push(migration)
    else await runPass([...waiting.splice(0), migration], session)
  }
  const graph = snapshot(session)
  for (const draft of session.drafts) {
    draft.attempt(() => session.surroundings && downlevel(draft, graph, session.surroundings.packages))
    draft.attempt(() => settleTodos(suite, draft, graph, session.settings.todos))
  }
  for (const { conclude } of suite.migrations) conclude?.(session)
  return { ...session, notes: notesFor(suite.migrations, session.noteRequests) }
}
