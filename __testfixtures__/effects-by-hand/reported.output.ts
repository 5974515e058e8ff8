import { Cause, Effect, Micro, Schedule } from "effect"

// TODO(schema-codemod): Cause.linearize: A Cause is now a list: work on `cause.reasons`, and rebuild one with `Cause.fromReasons`.
export const lines = (cause: Cause.Cause<string>) => Cause.linearize(cause)
// TODO(schema-codemod): Schedule.hourOfDay: Use `Schedule.cron`.
export const nightly = Schedule.hourOfDay(3)
// TODO(schema-codemod): Micro.succeed: Use `Effect`, which is as small in v4.
export const small = Micro.succeed(1)
// TODO(schema-codemod): options of Effect.all: Use `mode: "result"` and collect the failures, or `Effect.validate`.
export const validated = Effect.all([Effect.void], { mode: "validate" })
