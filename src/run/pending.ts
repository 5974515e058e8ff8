// Which files still have a migration ahead of them.
import { memo, once } from "../support/memo.js"
import type { Draft } from "./draft.js"
import type { RuleMigration } from "./migration.js"
import { snapshot } from "./pass.js"
import type { Session } from "./session.js"

/**
 * Whether a file has old code that some transform made of rules has yet to see. `hasRun`: the selected transforms have
 * seen the session's own drafts by now.
 */
export function pendingTest(session: Session, hasRun: boolean): (draft: Draft) => boolean {
  const graph = once(() => snapshot(session))
  const surveyOf = memo(({ survey }: RuleMigration) => survey?.(session, graph()))
  const seen = new Set(hasRun ? session.drafts : [])

  function awaits(draft: Draft, migration: RuleMigration): boolean {
    const isDone = (id: string): boolean => draft.ran.has(id) || draft.hasBeenThrough(id)
    const hasSeen = (id: string): boolean => isDone(id) || (seen.has(draft) && session.selected.has(id))
    if (isDone(migration.id) || migration.transforms.every(({ id }) => hasSeen(id))) return false
    if (!graph().consult(draft.file)) return true
    const survey = surveyOf(migration)
    return !survey || (survey.concerns(draft) && survey.modeOf(draft) !== "off")
  }
  return memo(
    (draft: Draft) =>
      draft.error !== undefined || session.migrations.some((each) => !("run" in each) && awaits(draft, each))
  )
}
