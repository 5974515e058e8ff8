import { Cause, Effect } from "effect"

export const together = Effect.all([Effect.fail("first"), Effect.sleep(1)], { concurrency: 2 })
export const count = (cause: Cause.Cause<string>) => Cause.failures(cause).length
export const closing = Effect.fail("first").pipe(Effect.ensuring(Effect.dieMessage("second")))
export const who = (cause: Cause.Cause<string>) => Cause.interruptors(cause)
export const firstLine = (cause: Cause.Cause<string>) => Cause.pretty(cause).split("\n")[0]

const cached = Effect.succeed("cached")
export const fastest = cached.pipe(Effect.race(Effect.never))
