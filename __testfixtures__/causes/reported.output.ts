import { Cause, Effect } from "effect"

export const together = Effect.all([Effect.fail("first"), Effect.sleep(1)], { concurrency: 2 })
export const count = (cause: Cause.Cause<string>) => cause.reasons.filter(Cause.isFailReason).map(({ error }) => error).length
export const closing = Effect.fail("first").pipe(Effect.ensuring(Effect.die(new Error("second"))))
export const who = (cause: Cause.Cause<string>) => Cause.interruptors(cause)
