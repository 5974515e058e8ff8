// From finished drafts to what goes on disk: the files' changes, and their records in the ledger.
import type { Packages } from "../discover/packages.js"
import { hashOf, isRewrite, knownOld, type Run } from "../ledger/ledger.js"
import { storable } from "../parse/encoding.js"
import { isSource } from "../parse/kinds.js"
import type { Change } from "../write/change.js"
import type { Undo } from "../write/journal.js"
import type { Draft } from "./draft.js"
import type { Opened } from "./workspace.js"

const resultOf = ({ draft, onDisk }: Opened): string => storable(draft.text, onDisk.encoding)
const hasNews = ({ ran, original, text }: Draft): boolean => ran.size > 0 || original !== text
const earlierRuns = ({ history }: Draft): Array<Run> => history.done.filter(({ ran }) => ran.length > 0)

export const isTouched = ({ draft }: Opened): boolean =>
  hasNews(draft) || draft.error !== undefined || draft.observations.length + draft.marks.length > 0

export function changeOf(opened: Opened): Change | undefined {
  const { draft, onDisk } = opened
  const after = resultOf(opened)
  if (draft.error !== undefined || after === onDisk.text) return undefined
  return { file: draft.file, before: onDisk.text, after, encoding: onDisk.encoding }
}

/** `undefined` leaves the ledger's entry as it is. */
export function recordOf(opened: Opened): ReadonlyArray<Run> | undefined {
  const { draft } = opened
  const { ran, original, history } = draft
  if (!hasNews(draft)) return history.undone.length === 0 && history.done.length > 0 ? history.done : undefined
  return [...earlierRuns(draft), { ran: [...ran].sort(), before: hashOf(original), after: hashOf(resultOf(opened)) }]
}

export function undoOf(opened: Opened, recipe: string): Undo | undefined {
  const { draft } = opened
  const text = draft.text === draft.original ? undefined : draft.original
  return hasNews(draft) ? { recipe, runs: earlierRuns(draft).length, text, after: hashOf(resultOf(opened)) } : undefined
}

/** The file stays old while its neighbours move on, so the ledger remembers that it is. */
function rememberAsOld({ draft, onDisk }: Opened): void {
  if (onDisk.text !== draft.original) return
  const { done } = draft.history
  draft.history = { done: done.length > 0 ? done : [knownOld(hashOf(draft.original))], undone: [] }
}

export function giveUpOn(opened: Opened, cause: string): void {
  opened.draft.fail(cause)
  rememberAsOld(opened)
}

/** By the time a failed file is mended, nothing else may show that its package was on the old version. */
export function rememberFailures(run: ReadonlyArray<Opened>, packages: Packages): void {
  const folderOf = ({ draft }: Opened): string => packages.of(draft.file).folder
  const moved = new Set(run.filter(({ draft }) => draft.ran.size > 0).map(folderOf))
  for (const opened of run)
    if (opened.draft.error !== undefined && isSource(opened.draft.file) && moved.has(folderOf(opened)))
      rememberAsOld(opened)
}

/** Whether the file is exactly what an earlier run made of it. */
export const isOwnWork = ({ draft, onDisk }: Opened): boolean =>
  onDisk.text !== draft.original || draft.history.done.findLast(isRewrite)?.after === hashOf(draft.original)
