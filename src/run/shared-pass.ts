// Takes each file through the rules of several migrations at once, and records what has run.
import type { Graph } from "../resolve/graph.js"
import type { Mode } from "../rules/gate.js"
import { createRulebook } from "../rules/rulebook.js"
import type { Transform } from "../rules/transform.js"
import type { Draft } from "./draft.js"
import type { RuleMigration, Survey } from "./migration.js"
import { type Party, rewrite, snapshot } from "./pass.js"
import type { Session } from "./session.js"

/** Recorded for a file that was half migrated by hand, so that later parts of the migration do not guess either. */
export const mixedMark = (migration: string): string => `${migration}:mixed`

const EVERY_FILE: Survey = { modeOf: () => "run", concerns: () => false }

function partyFor(
  session: Session,
  draft: Draft,
  migration: RuleMigration,
  survey: Survey
): Party & { readonly record: () => void } {
  const { id, transforms, dialect } = migration
  const mode = survey.modeOf(draft)
  draft.isRelevant ||= survey.concerns(draft)
  const done = new Set(draft.history.done.flatMap(({ ran }) => ran))
  const isDone = (transform: Transform): boolean => done.has(id) || done.has(transform.id)
  const modeOf = (transform: Transform): Mode =>
    mode === "off" || !session.selected.has(transform.id) ? "off" : isDone(transform) ? "recheck" : mode

  function record(): void {
    if (mode === "off" && survey.concerns(draft)) survey.leftAlone?.(draft)
    const applied = mode === "off" ? [] : transforms.filter((transform) => modeOf(transform) === mode)
    // A record would make the file old to the other migrations, which a guess about nothing must not.
    const matters = mode === "guess" ? survey.concerns(draft) : draft.isRelevant
    const isIdle = !matters && draft.text === draft.original && draft.observations.length === 0
    if (applied.length === 0 || isIdle) return
    const isComplete = transforms.every((transform) => isDone(transform) || applied.includes(transform))
    const ids = isComplete ? [id] : [...applied.map((each) => each.id), ...(mode === "guess" ? [mixedMark(id)] : [])]
    for (const each of ids) draft.ran.add(each)
    survey.migrated?.(draft, isComplete)
  }
  return { transforms, dialect, modeOf, record }
}

export function runSharedPass(migrations: ReadonlyArray<RuleMigration>, session: Session): void {
  const graph: Graph = snapshot(session)
  const surveyed = migrations.flatMap((migration) => {
    const survey = migration.survey ? migration.survey(session, graph) : EVERY_FILE
    return survey ? [[migration, survey] as const] : []
  })
  if (surveyed.length === 0) return
  const rulebook = createRulebook(surveyed.flatMap(([{ transforms }]) => transforms))
  const drafts = session.share ?? session.drafts
  for (const [done, draft] of drafts.entries()) {
    session.onProgress?.(done, drafts.length)
    // No node is kept from one file to the next, so the graph may let old trees go.
    graph.trim()
    draft.attempt(() => {
      const parties = surveyed.map(([migration, survey]) => partyFor(session, draft, migration, survey))
      const from = session.settings.from ?? surveyed.map(([, survey]) => survey.releaseOf?.(draft)).find(Boolean)
      rewrite(session, draft, graph.load(draft.file), { rulebook, parties, options: { ...session.settings, from } })
      for (const party of parties) party.record()
    })
  }
  graph.host.checker?.close()
  session.onProgress?.(drafts.length, drafts.length)
}
