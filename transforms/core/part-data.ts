// The plain data modules.
import type { Part } from "../effect/part.js"
import collections from "./collections.js"
import dateTimes from "./date-times.js"
import durations from "./durations.js"
import equality from "./equality.js"
import lists from "./lists.js"
import orderings from "./orderings.js"
import plainRenames from "./plain-renames.js"
import plainValues from "./plain-values.js"
import { goneModules } from "./plain/gone.js"
import { unchanged } from "./plain/unchanged.js"

const notes = {
  "compared-by-content":
    "`Equal.equals`, and with it the keys of hash collections, `dedupe` and `contains`, now compares plain objects and arrays by content. It remembers the answer, so do not mutate what was compared. The code does not show what these uses compare.",
  "lists-as-chunks":
    'v4 has no List, so these are Chunks now. A Chunk prints, and turns into JSON, with the `_id` "Chunk", and no test tells a former List from a Chunk.',
  "negative-durations":
    "A Duration can be negative in v4, where v3 stopped at zero. Nothing shows that these amounts can be.",
  "zoned-arithmetic":
    "Adding hours or less to a zoned DateTime now moves its instant; v3 moved its wall clock. They differ across a change of daylight saving time.",
  printing: '`Inspectable.toStringUnknown` now prints a bigint as "1n", and an Error with its fields.'
}

export const data: Part = {
  transforms: [plainRenames, plainValues, collections, lists, durations, dateTimes, equality, orderings],
  notes,
  unchanged,
  goneModules
}
