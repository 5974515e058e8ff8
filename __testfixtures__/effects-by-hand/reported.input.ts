import { Cause, Effect, Micro, Schedule } from "effect"

export const lines = (cause: Cause.Cause<string>) => Cause.linearize(cause)
export const nightly = Schedule.hourOfDay(3)
export const small = Micro.succeed(1)
export const validated = Effect.all([Effect.void], { mode: "validate" })
