// Settles the release that each package starts from, and refuses where that cannot be done.
import path from "node:path"
import semver from "semver"
import {
  type Draft,
  groupBy,
  hostOf,
  isMarkdown,
  moduleOf,
  type Node,
  positionsIn,
  rangeOf,
  Refusal,
  type Session
} from "../../../src/kit/index.js"
import { OLD_PACKAGE } from "../old-api/names.js"
import { declaredRelease } from "./declared.js"
import { ANY_RELEASE, LAST_MINOR, overlap, type Span, spanOf, type UnknownRelease } from "./release.js"
import { type OldUse, releasesWith } from "./uses.js"

const ASK = "Pass the release that the code is written for, such as `--from 0.64.20`."

/** What `--from` says. Throws a `Refusal` if it names no release. */
export function givenRelease(from: string | undefined): Span | "effect" | undefined {
  if (from === undefined) return undefined
  const range = /\d/.test(from) ? semver.validRange(from) : null
  if (range !== null && semver.subset(range, ">=3.0.0-0 <5.0.0", { includePrerelease: true })) return "effect"
  const span = range !== null && semver.minVersion(range)?.major === 0 ? spanOf(range) : undefined
  if (span) return span
  throw new Refusal(
    `--from ${from}: not a known release. Give one of ${OLD_PACKAGE}, from 0.1 to 0.${LAST_MINOR}, or 3 for code that is on effect 3.`
  )
}

export const shownPath = (file: string): string =>
  path.isAbsolute(file) ? path.relative(process.cwd(), hostOf(file)) : file

function placeOf(node: Node): string {
  const { file, text } = moduleOf(node)
  return `${shownPath(file)}:${positionsIn(text)(rangeOf(node).start).line}`
}

export const refusalFor = ({ api, node, version }: UnknownRelease): Refusal =>
  new Refusal(
    `${placeOf(node)}: ${api} changed its meaning in ${version}, and nothing tells which release of ${OLD_PACKAGE} this code is for. ${ASK}`
  )

function narrowed(start: Span, source: string | undefined, uses: ReadonlyArray<OldUse>): Span {
  let span = start
  let reason = source
  for (const use of uses) {
    const allowed = releasesWith(use)
    if (!allowed) continue
    const both = overlap(span, allowed)
    const witness = (): string => `${placeOf(use.node)} uses ${use.name}`
    if (!both) throw new Refusal(`${witness()}, but ${reason}: no release of ${OLD_PACKAGE} fits both. ${ASK}`)
    if (both.oldest !== span.oldest || both.newest !== span.newest) reason = witness()
    span = both
  }
  return span
}

/** The release of each draft: that of `--from`, or what its package's records and names leave possible. */
export function startingPoints(
  { surroundings }: Session,
  given: Span | undefined,
  uses: ReadonlyMap<Draft, ReadonlyArray<OldUse>>
): Map<Draft, Span> {
  const groups = groupBy(uses.keys(), ({ file }) => surroundings?.packages.of(file).folder)
  const spans = new Map<Draft, Span>()
  for (const drafts of groups.values()) {
    const declared = given ? undefined : surroundings && declaredRelease(surroundings.packages, drafts[0].file)
    // Prose goes stale without anyone noticing, so it is no witness.
    const used = drafts.filter(({ file }) => !isMarkdown(hostOf(file))).flatMap((draft) => uses.get(draft) ?? [])
    const span = given ?? narrowed(declared?.span ?? ANY_RELEASE, declared?.source, used)
    for (const draft of drafts) spans.set(draft, span)
  }
  return spans
}
