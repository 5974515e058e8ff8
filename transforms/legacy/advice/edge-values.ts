// Schemas that behave as they did, except on values that are too unusual for a finding at each use.
import semver from "semver"
import { words } from "../old-api/names.js"
import type { Span } from "../releases/release.js"
import type { OldUse } from "../releases/uses.js"

/** `until` is the first release without the difference, if there is one. */
const EDGES: ReadonlyArray<readonly [names: string, difference: string, until?: string]> = [
  ["int Int", "`int` now rejects whole numbers beyond 2^53.", "0.38.0"],
  ["BigDecimal bigDecimalFromString", '`BigDecimal` now accepts exponents, such as "1e3".'],
  ["DateFromString", "`DateFromString` now encodes an Invalid Date as text instead of throwing.", "0.75.5"],
  [
    "DurationFromMillis DurationFromNanos durationFromMillis durationFromNanos",
    "`DurationFromMillis` and `DurationFromNanos` now reject negative numbers, which used to become zero."
  ],
  [
    "Defect CauseDefectUnknown causeDefectUnknown Cause cause Exit exit TaggedRequest",
    "`Defect`, which stands for `CauseDefectUnknown` and for the defects of an Exit, now turns what is not an error into JSON text, not `String(value)`."
  ]
]

export const edgeValues: ReadonlyArray<string> = EDGES.map(([, difference]) => difference)

export function edgeValuesOf(uses: ReadonlyArray<OldUse>, { oldest }: Span): Array<string> {
  const used = new Set(uses.map(({ name }) => name))
  return EDGES.filter(
    ([names, , until]) =>
      (until === undefined || semver.lt(oldest, until)) && words(names).some((name) => used.has(`Schema.${name}`))
  ).map(([, difference]) => difference)
}
