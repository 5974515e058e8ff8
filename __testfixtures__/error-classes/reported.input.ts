import { Cause, Data, Effect } from "effect"

class Exceeded extends Data.TaggedError("ExceededCapacityError") {}
declare const work: Effect.Effect<void, Exceeded | Cause.ExceededCapacityException>

export const own = () => work.pipe(Effect.catchTag("ExceededCapacityError", () => Effect.void))
export const leaves = Effect.timeout(Effect.void, 1).pipe(Effect.mapError((error) => ({ code: error._tag })))
export const shown = Effect.try(() => 1).pipe(Effect.mapError((error) => error.message))
export const byName = (error: Error) => error.name === "TimeoutException"
export const failure = Effect.fail(new Cause.RuntimeException("no"))
export const text = Effect.timeout(Effect.void, 1).pipe(Effect.mapError((error) => `gave up: ${error}`))
export const anyTag = (error: { readonly _tag: string }) => ({ kind: error._tag })
