import { Cause, Effect, Match, Predicate } from "effect"

const slow: Effect.Effect<string, Cause.TimeoutError> = Effect.timeout(Effect.never, 1)
const request = Effect.tryPromise(() => Promise.reject<string>("refused"))
const transient = new Set(["TimeoutError", "Busy"])
const statuses: Record<string, number> = { NoSuchElementError: 404, TimeoutError: 504 }

type Late = Extract<Cause.TimeoutError | Cause.UnknownError, { _tag: "TimeoutError" }>
const isLate = (error: { readonly _tag: string }): error is Late => error._tag === "TimeoutError"

export const observeTags = () =>
  Effect.runPromise(
    Effect.all([
      slow.pipe(Effect.catchTags({ TimeoutError: (error) => Effect.succeed(error.message) })),
      Effect.map(Effect.flip(slow), (error) => [isLate(error), transient.has(error._tag), statuses[error._tag]]),
      request.pipe(Effect.catchTag("UnknownError", ({ cause: error }) => Effect.succeed(error))),
      Effect.map(Effect.flip(request), (failure) => [failure.cause, Cause.isUnknownError(failure)]),
      Effect.map(Effect.flip(slow), (error) =>
        Match.value(error).pipe(Match.tag("TimeoutError", () => "late"), Match.exhaustive)
      ),
      Effect.map(Effect.flip(slow), Predicate.isTagged("TimeoutError")),
      Effect.isFailure(Effect.fail(new Cause.IllegalArgumentError("negative"))),
      Effect.catchDefect(Effect.die(new Error("bug")), (defect) => Effect.succeed(defect instanceof Error))
    ])
  )
