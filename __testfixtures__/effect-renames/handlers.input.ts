import { Cause, Effect, Exit, pipe } from "effect"
import { catchAll } from "effect/Effect"

const load = (id: number): Effect.Effect<{ id: number }, "missing"> =>
  id > 0 ? Effect.succeed({ id }) : Effect.fail("missing")
const loaded: Effect.Effect.Success<ReturnType<typeof load>> = { id: 1 }
const missing: Effect.Effect.Error<ReturnType<typeof load>> = "missing"

export const observeHandlers = () =>
  Effect.runSync(
    Effect.all([
      catchAll(load(0), () => Effect.succeed(loaded)),
      pipe(
        load(0),
        Effect.tapErrorCause(() => Effect.void),
        Effect.catchAllCause((cause) => Effect.succeed([Cause.failureOption(cause), Cause.isDie(cause)]))
      ),
      Effect.die(missing).pipe(Effect.catchAllDefect(Effect.succeed)),
      Effect.optionFromOptional(Effect.fromNullable(null)),
      Effect.map(Effect.exit(load(0)), Exit.isInterrupted)
    ])
  )
