import { Cause, Effect, Match, Predicate } from "effect"

const slow: Effect.Effect<string, Cause.TimeoutException> = Effect.timeout(Effect.never, 1)
const request = Effect.tryPromise(() => Promise.reject<string>("refused"))
const transient = new Set(["TimeoutException", "Busy"])
const statuses: Record<string, number> = { NoSuchElementException: 404, TimeoutException: 504 }

type Late = Extract<Cause.TimeoutException | Cause.UnknownException, { _tag: "TimeoutException" }>
const isLate = (error: { readonly _tag: string }): error is Late => error._tag === "TimeoutException"

export const observeTags = () =>
  Effect.runPromise(
    Effect.all([
      slow.pipe(Effect.catchTags({ TimeoutException: (error) => Effect.succeed(error.message) })),
      Effect.map(Effect.flip(slow), (error) => [isLate(error), transient.has(error._tag), statuses[error._tag]]),
      request.pipe(Effect.catchTag("UnknownException", ({ error }) => Effect.succeed(error))),
      Effect.map(Effect.flip(request), (failure) => [failure.error, Cause.isUnknownException(failure)]),
      Effect.map(Effect.flip(slow), (error) =>
        Match.value(error).pipe(Match.tag("TimeoutException", () => "late"), Match.exhaustive)
      ),
      Effect.map(Effect.flip(slow), Predicate.isTagged("TimeoutException")),
      Effect.isFailure(Effect.fail(new Cause.IllegalArgumentException("negative"))),
      Effect.catchAllDefect(Effect.die(new Cause.RuntimeException("bug")), (defect) => Effect.succeed(defect instanceof Error))
    ])
  )
