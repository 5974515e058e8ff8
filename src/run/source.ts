import { FileError } from "../parse/parse.js"
import type { Finding, Note } from "../report/types.js"
import { Draft } from "./draft.js"
import { findingsOf, withSites } from "./findings.js"
import { runMigrations } from "./migrate.js"
import type { Suite } from "./migration.js"
import { settingsOf, type SourceOptions } from "./options.js"
import { selectTransforms } from "./select.js"
import type { Surroundings } from "./session.js"
import { unfold } from "./unfold.js"

export interface SourceResult {
  readonly code: string
  readonly findings: ReadonlyArray<Finding>
  readonly notes: ReadonlyArray<Note>
  /** The helpers that `code` imports from `./schema-compat.js`. `helperModule` gives their source. */
  readonly helpers: ReadonlyArray<string>
}

export async function migrateDraft(
  suite: Suite,
  draft: Draft,
  options: SourceOptions,
  surroundings: Surroundings | undefined
): Promise<SourceResult> {
  const { parts, fold } = unfold(draft, suite.library)
  const { notes } = await runMigrations(suite, {
    settings: settingsOf(options),
    drafts: parts,
    selected: selectTransforms(suite, options),
    surroundings,
    helperSpecifier: () => "./schema-compat.js"
  })
  fold()
  if (draft.error !== undefined) throw new FileError(`${draft.file}: ${draft.error}`)
  return {
    code: draft.text,
    findings: findingsOf(draft, draft.file),
    notes: withSites(notes, [draft], String),
    helpers: [...draft.helpers].sort()
  }
}
