import { Cause, Data, Effect, Filter, Option, pipe } from "effect"

class Gone extends Data.TaggedError("Gone") {}
class Hidden extends Data.TaggedError("Hidden") {}

const failing: Effect.Effect<string, number> = Effect.fail(404)
const tagged: Effect.Effect<string, Gone | Hidden> = Effect.fail(new Hidden())
const guest = (name = "guest") => name
const slow: Effect.Effect<number> = Effect.never
const patience = { duration: 1, onTimeout: () => "late" }
const outcome = <A, E>(effect: Effect.Effect<A, E>) =>
  effect.pipe(
    Effect.catch(Effect.succeed),
    Effect.catchDefect((defect) => Effect.succeed(`died: ${defect instanceof Error ? defect.message : defect}`))
  )

export const observeRecovery = () =>
  Effect.runPromise(
    Effect.all([
      outcome(Effect.catchTag(tagged, ["Gone", "Hidden"], (e) => Effect.succeed(e._tag))),
      outcome(failing.pipe(Effect.catchFilter(Filter.fromPredicateOption((code) => (code > 400 ? Option.some(Effect.fail("client")) : Option.none())), (recovery) => recovery))),
      outcome(failing.pipe(Effect.catchCauseFilter(Filter.fromPredicateOption((cause) => (Cause.hasDies(cause) ? Option.some(Effect.void) : Option.none())), (recovery) => recovery))),
      outcome(Effect.catchDefect(Effect.die(1), (defect) => Option.getOrElse(defect === 1 ? Option.some(failing) : Option.none(), () => Effect.die(defect)))),
      outcome(Effect.catch(failing, () => Effect.succeed("second"))),
      outcome(failing.pipe(Effect.mapError(() => guest()))),
      outcome(failing.pipe(Effect.orElseSucceed(() => guest()))),
      outcome(failing.pipe(Effect.catch((code) => Effect.die(new Error(`status ${code}`))))),
      outcome(failing.pipe(Effect.sandbox, Effect.catch(Effect.failCause), Effect.mapError(Option.some))),
      outcome(failing.pipe(Effect.catchCause((cause) => Effect.failCause(pipe(cause, Cause.map((code) => code + 1)))))),
      outcome(Effect.succeed(1).pipe(Effect.filterOrElse((n: number) => n > 1, (n) => Effect.die(`only ${n}`)))),
      outcome(Effect.filterOrElse(Effect.succeed(1), (n) => n > 1, () => Effect.die(new Error("too small")))),
      outcome(Effect.die(new Error("broken"))),
      outcome(Effect.suspend(() => Effect.die({ code: 1 }))),
      outcome(Effect.ignoreCause(Effect.die("ignored"), { log: "Debug" })),
      outcome(Effect.succeed("{").pipe(Effect.flatMap((text) => Effect.try({ try: () => JSON.parse(text), catch: () => "no JSON" })))),
      outcome(Effect.succeed(1).pipe(Effect.flatMap((n) => Effect.tryPromise({ try: async () => n + 1, catch: String }))))
    ])
  )

export const observeTimeouts = () =>
  Effect.runPromise(
    Effect.all([
      outcome(
        slow.pipe(
          Effect.timeoutOrElse({
            duration: "1 millis",
            orElse: () => Effect.fail({ reason: "slow" })
          })
        )
      ),
      outcome(Effect.timeoutOrElse(slow, { duration: patience.duration, orElse: () => Effect.failSync(patience.onTimeout) })),
      outcome(slow.pipe(Effect.timeoutOrElse({ duration: 1, orElse: () => Effect.failCause(Cause.die("stuck")) }))),
      Effect.map(Effect.timeoutOption(slow, 1), Option.match({ onSome: (n) => n + 1, onNone: () => "gave up" }))
    ])
  )

export const observeTaps = () => {
  const seen: Array<unknown> = []
  const see = (value: unknown) => Effect.sync(() => seen.push(value))
  for (const effect of [failing, Effect.die("bug"), Effect.succeed("fine")] as Array<typeof failing>) {
    effect.pipe(
      Effect.tapError(see),
      Effect.tap(see),
      Effect.tapCauseIf(Cause.hasDies, (cause) => see(Cause.squash(cause))),
      Effect.onExit(() => see("exit")),
      Effect.runSyncExit
    )
  }
  return seen
}
