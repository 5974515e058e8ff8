// Which release the code is written for, as far as that is known.
import semver from "semver"
import type { Context, Node } from "../../../src/kit/index.js"

/** Both ends are included. */
export interface Span {
  readonly oldest: string
  readonly newest: string
}

export const LAST_MINOR = 75
const LAST_PATCH = 99
export const ANY_RELEASE: Span = { oldest: "0.1.0", newest: `0.${LAST_MINOR}.${LAST_PATCH}` }

const full = (version: string): string => (version.split(".").length === 2 ? `${version}.0` : version)

/** From the first release of one minor to the last of another. */
export const minors = (first: number, last: number): Span => ({
  oldest: `0.${first}.0`,
  newest: `0.${last}.${LAST_PATCH}`
})

export function overlap(a: Span, b: Span): Span | undefined {
  const oldest = semver.gt(a.oldest, b.oldest) ? a.oldest : b.oldest
  const newest = semver.lt(a.newest, b.newest) ? a.newest : b.newest
  return semver.lte(oldest, newest) ? { oldest, newest } : undefined
}

/** The releases that a version or range allows. Within one minor that is the newest, which an install would pick. */
export function spanOf(range: string): Span | undefined {
  if (!semver.validRange(range)) return undefined
  const allowed = Array.from({ length: LAST_MINOR }, (_, index) => index + 1).filter((minor) =>
    semver.intersects(range, `0.${minor}.x`)
  )
  const [first, last] = [allowed[0], allowed.at(-1)]
  if (first === undefined || last === undefined) return undefined
  if (first !== last) return minors(first, last)
  const patches = Array.from({ length: LAST_PATCH + 1 }, (_, patch) => `0.${first}.${patch}`)
  const only = semver.maxSatisfying(patches, range) ?? minors(first, last).newest
  return { oldest: only, newest: only }
}

/** How a span reaches the rules, in `options.from`. */
export const rangeOfSpan = ({ oldest, newest }: Span): string => `${oldest} - ${newest}`

function spanIn({ options }: Context): Span {
  const [oldest = ANY_RELEASE.oldest, newest = ANY_RELEASE.newest] = options.from?.split(" - ") ?? []
  return { oldest, newest }
}

/** A use means one thing before `version` and another from then on, and the code could be for either. */
export class UnknownRelease extends Error {
  constructor(
    readonly api: string,
    readonly node: Node,
    readonly version: string
  ) {
    super(`${api} changed in ${version}`)
  }
}

/** For a finding or a rewrite that does no harm to newer code. */
export const mayBeBefore = (context: Context, version: string): boolean =>
  semver.lt(spanIn(context).oldest, full(version))

/** Throws if that is not known, so ask only once the code's own form has failed to tell. */
export function isBefore(context: Context, version: string): boolean {
  if (!mayBeBefore(context, version)) return false
  if (semver.lt(spanIn(context).newest, full(version))) return true
  throw new UnknownRelease(context.api, context.node, version)
}
