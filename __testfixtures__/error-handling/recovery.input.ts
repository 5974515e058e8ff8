import { Cause, Data, Effect, Option } from "effect"

class Gone extends Data.TaggedError("Gone") {}
class Hidden extends Data.TaggedError("Hidden") {}

const failing: Effect.Effect<string, number> = Effect.fail(404)
const tagged: Effect.Effect<string, Gone | Hidden> = Effect.fail(new Hidden())
const guest = (name = "guest") => name
const slow: Effect.Effect<number> = Effect.never
const patience = { duration: 1, onTimeout: () => "late" }
const outcome = <A, E>(effect: Effect.Effect<A, E>) =>
  effect.pipe(
    Effect.merge,
    Effect.catchAllDefect((defect) => Effect.succeed(`died: ${defect instanceof Error ? defect.message : defect}`))
  )

export const observeRecovery = () =>
  Effect.runPromise(
    Effect.all([
      outcome(Effect.catchTag(tagged, "Gone", "Hidden", (e) => Effect.succeed(e._tag))),
      outcome(failing.pipe(Effect.catchSome((code) => (code > 400 ? Option.some(Effect.fail("client")) : Option.none())))),
      outcome(failing.pipe(Effect.catchSomeCause((cause) => (Cause.isDie(cause) ? Option.some(Effect.void) : Option.none())))),
      outcome(Effect.catchSomeDefect(Effect.die(1), (defect) => (defect === 1 ? Option.some(failing) : Option.none()))),
      outcome(Effect.orElse(failing, () => Effect.succeed("second"))),
      outcome(failing.pipe(Effect.orElseFail(guest))),
      outcome(failing.pipe(Effect.orElseSucceed(guest))),
      outcome(failing.pipe(Effect.orDieWith((code) => new Error(`status ${code}`)))),
      outcome(failing.pipe(Effect.sandbox, Effect.unsandbox, Effect.asSomeError)),
      outcome(failing.pipe(Effect.mapErrorCause(Cause.map((code) => code + 1)))),
      outcome(Effect.succeed(1).pipe(Effect.filterOrDie((n: number) => n > 1, (n) => `only ${n}`))),
      outcome(Effect.filterOrDieMessage(Effect.succeed(1), (n) => n > 1, "too small")),
      outcome(Effect.dieMessage("broken")),
      outcome(Effect.dieSync(() => ({ code: 1 }))),
      outcome(Effect.ignoreLogged(Effect.die("ignored"))),
      outcome(Effect.succeed("{").pipe(Effect.tryMap({ try: (text) => JSON.parse(text), catch: () => "no JSON" }))),
      outcome(Effect.succeed(1).pipe(Effect.tryMapPromise({ try: async (n) => n + 1, catch: String })))
    ])
  )

export const observeTimeouts = () =>
  Effect.runPromise(
    Effect.all([
      outcome(
        slow.pipe(
          Effect.timeoutFail({
            duration: "1 millis",
            onTimeout: () => ({ reason: "slow" })
          })
        )
      ),
      outcome(Effect.timeoutFail(slow, patience)),
      outcome(slow.pipe(Effect.timeoutFailCause({ duration: 1, onTimeout: () => Cause.die("stuck") }))),
      Effect.timeoutTo(slow, { duration: 1, onSuccess: (n) => n + 1, onTimeout: () => "gave up" })
    ])
  )

export const observeTaps = () => {
  const seen: Array<unknown> = []
  const see = (value: unknown) => Effect.sync(() => seen.push(value))
  for (const effect of [failing, Effect.die("bug"), Effect.succeed("fine")] as Array<typeof failing>) {
    effect.pipe(
      Effect.tapBoth({ onFailure: see, onSuccess: see }),
      Effect.tapDefect((cause) => see(Cause.squash(cause))),
      Effect.onExit(() => see("exit")),
      Effect.runSyncExit
    )
  }
  return seen
}
