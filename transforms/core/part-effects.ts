// Effects themselves: errors, causes, control flow and schedules.
import type { Part } from "../effect/part.js"
import andThen from "./and-then.js"
import causeMembers from "./cause-members.js"
import causes from "./causes.js"
import controlFlow from "./control-flow.js"
import collections from "./effect-collections.js"
import renames from "./effect-renames.js"
import byHand from "./effects-by-hand.js"
import { unchanged } from "./effects/unchanged.js"
import errorClasses from "./error-classes.js"
import errorHandling from "./error-handling.js"
import generators from "./generators.js"
import lifts from "./lifts.js"
import { without } from "./plain/gone.js"
import rejections from "./rejections.js"
import repetition from "./repetition.js"
import schedulePairs from "./schedule-pairs.js"
import schedules from "./schedules.js"

const notes = {
  "thrown-failures":
    "`runPromise` and `runSync` now throw the failure or the defect itself, which may be no Error. v3 wrapped it in a `FiberFailure`. Check the callers that catch what these throw.",
  "only-effects":
    "An Option or an Either is no longer an Effect, and `andThen` and `tap` take nothing else. The types of these values were not known; the compiler will name any that need `Effect.fromOption`, `fromResult`, `map`, `sync` or `tryPromise`.",
  "flat-causes":
    "A Cause is now a list of reasons. Concurrent Effects fail with the first failure alone, a defect in a finalizer turns the failure before it into a defect, and equal reasons are kept once.",
  "cause-text": "A Cause is printed and logged in other words. Update snapshots, and code that matches on the text.",
  "time-to-live": "The time to live of a cached Effect now counts from the end of its run. v3 counted from the start.",
  "error-names":
    'The tags and names of Effect\'s own errors now end in "Error", as `TimeoutError`, and `dieMessage` makes a plain Error. Check logs, stored errors and clients that know the old ones.',
  "filter-order": "`Effect.filter` now tests its items first to last. Without concurrency, v3 went last to first.",
  "schedule-output":
    "These schedules keep their timing, but their output is no longer that of their parts. Nothing in their files reads it."
}

const intervals = "A step of `Schedule.fromStep` gives its output and a Duration, or ends with `Cause.done`."

const goneModules = Object.fromEntries([
  without("Micro", "Use `Effect`, which is as small in v4."),
  without("ScheduleDecision", intervals),
  without("ScheduleInterval", intervals),
  without("ScheduleIntervals", intervals),
  without("ExecutionStrategy", 'Write `"sequential"` or `"parallel"`.'),
  without("ModuleVersion", "Read the version from effect's package.json.")
])

export const effects: Part = {
  transforms: [
    renames,
    // Before the adapter goes, so that it can wrap a call of the adapter.
    lifts,
    generators,
    andThen,
    controlFlow,
    collections,
    errorHandling,
    errorClasses,
    causes,
    causeMembers,
    rejections,
    repetition,
    schedules,
    schedulePairs,
    byHand
  ],
  notes,
  unchanged,
  goneModules
}
