import { Cause, Effect, Exit, pipe } from "effect"

const load = (id: number): Effect.Effect<{ id: number }, "missing"> =>
  id > 0 ? Effect.succeed({ id }) : Effect.fail("missing")
const loaded: Effect.Success<ReturnType<typeof load>> = { id: 1 }
const missing: Effect.Error<ReturnType<typeof load>> = "missing"

export const observeHandlers = () =>
  Effect.runSync(
    Effect.all([
      Effect.catch(load(0), () => Effect.succeed(loaded)),
      pipe(
        load(0),
        Effect.tapCause(() => Effect.void),
        Effect.catchCause((cause) => Effect.succeed([Cause.findErrorOption(cause), Cause.hasDies(cause)]))
      ),
      Effect.die(missing).pipe(Effect.catchDefect(Effect.succeed)),
      Effect.catchNoSuchElement(Effect.fromNullishOr(null)),
      Effect.map(Effect.exit(load(0)), Exit.hasInterrupts)
    ])
  )
