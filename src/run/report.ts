import { relativePath } from "../discover/paths.js"
import { purposeOf } from "../helpers/catalog.js"
import { helperUsesIn } from "../helpers/uses.js"
import type { FileReport, Finding, HelperInUse, Note, Report } from "../report/types.js"
import { type Kind, kinds } from "../rules/kinds.js"
import { groupBy } from "../support/group.js"
import type { Change } from "../write/change.js"
import type { Draft } from "./draft.js"
import { findingsOf, withSites } from "./findings.js"
import type { Suite } from "./migration.js"

const countOf = (findings: ReadonlyArray<Finding>, severity: Finding["severity"]): number =>
  findings.filter((finding) => finding.severity === severity).length

export interface Outcome {
  readonly scanned: number
  readonly drafts: ReadonlyArray<Draft>
  readonly generated: ReadonlyArray<Change>
  readonly typeErrors: ReadonlyArray<Finding>
  readonly notes: ReadonlyArray<Note>
}

function helpersIn({ helpers, builtins = {} }: Suite, drafts: ReadonlyArray<Draft>): Array<HelperInUse> {
  const uses = drafts.flatMap(({ text }) => helperUsesIn(text))
  return [...groupBy(uses, (name) => name)]
    .filter(([name]) => Object.hasOwn(helpers().helpers, name))
    .map(([name, { length: count }]): HelperInUse => {
      const gap = builtins[name]
      return { name, count, ...(gap && { builtin: gap.nearest }), differs: gap?.differs ?? purposeOf(helpers(), name) }
    })
    .sort((a, b) => b.count - a.count || (a.name < b.name ? -1 : 1))
}

export function buildReport(
  suite: Suite,
  cwd: string,
  { scanned, drafts, generated, typeErrors, notes }: Outcome
): Report {
  const relative = (file: string): string => relativePath(cwd, file)
  const findings = [...drafts.flatMap((draft) => findingsOf(draft, relative(draft.file))), ...typeErrors]
  findings.sort((a, b) => Number(b.urgent === true) - Number(a.urgent === true))
  const isGenerated = (draft: Draft): boolean => generated.some(({ file }) => file === draft.file)
  const files: Array<FileReport> = [
    ...drafts
      .filter(
        (draft) =>
          !isGenerated(draft) && (draft.isRelevant || draft.error !== undefined || draft.text !== draft.original)
      )
      .map(({ file, error, text, original, rewrites }): FileReport => ({
        file: relative(file),
        status: error === undefined ? (text === original ? "unchanged" : "changed") : "failed",
        transforms: [...rewrites.keys()].map(({ id }) => id).sort(),
        ...(error === undefined ? {} : { error })
      })),
    ...generated.map(({ file, before }): FileReport => ({
      file: relative(file),
      status: before === undefined ? "created" : "changed",
      transforms: []
    }))
  ]
  const rewritesOf = (kind: Kind): number =>
    drafts
      .flatMap(({ rewrites }) => [...rewrites])
      .reduce((sum, [transform, count]) => sum + (transform.kind === kind ? count : 0), 0)
  const summary = {
    scanned,
    changed: files.filter(({ status }) => status === "changed" || status === "created").length,
    failed: files.filter(({ status }) => status === "failed").length,
    manual: countOf(findings, "manual"),
    review: countOf(findings, "review"),
    rewrites: Object.fromEntries(kinds.map((kind) => [kind, rewritesOf(kind)]).filter(([, count]) => count !== 0))
  }
  return {
    version: 1,
    summary,
    files,
    findings,
    notes: withSites(notes, drafts, relative),
    helpers: helpersIn(suite, drafts)
  }
}
