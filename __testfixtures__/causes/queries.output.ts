import { Cause, Chunk, Effect, Exit, Option, Result } from "effect"

const causes: Array<Cause.Cause<string>> = [Cause.fail("no"), Cause.die("bug"), Cause.combine(Cause.fail("a"), Cause.die("b"))]
const exits: Array<Exit.Exit<number, string>> = [Exit.succeed(1), Exit.fail("bad")]
const plain = <A, E>(exit: Exit.Exit<A, E>) => Exit.match(exit, { onSuccess: (value) => value, onFailure: Cause.squash })

export const observeCauses = () =>
  causes.map((cause) => [
    Result.getSuccess(Cause.findDefect(cause)),
    Result.isFailure(Result.flip(Cause.findError(cause))),
    cause.reasons.filter(Cause.isFailReason).map(({ error }) => error),
    [...cause.reasons.filter(Cause.isDieReason).map(({ defect }) => defect)],
    Chunk.head(Chunk.fromIterable(cause.reasons.filter(Cause.isFailReason).map(({ error }) => error))),
    !(cause.reasons.length === 0),
    cause.reasons.length,
    cause.reasons.length === 1 && cause.reasons[0]?._tag === "Fail" ? cause.reasons[0].error : "other",
    Cause.squash(Cause.map(cause, (error) => error.length)),
    Option.map(Option.liftPredicate(Cause.fromReasons<never>(cause.reasons.filter(Cause.isDieReason)), Cause.hasDies), Cause.squash),
    Cause.hasFails(Cause.fromReasons<never>(cause.reasons.filter((reason) => reason._tag !== "Fail"))),
    Effect.runSync(Effect.failCause(Cause.map(cause, () => 1)).pipe(Effect.catchCauseFilter(Cause.findError, (_, cause) => Effect.fail(cause.reasons.filter(Cause.isFailReason).map(({ error }) => error))), Effect.exit, Effect.map((exit) => (Exit.isFailure(exit) ? exit.cause : Cause.empty)), Effect.map(Cause.squash)))
  ])

export const observePointFree = () => [causes.map((self) => Result.getSuccess(Cause.findDefect(self))), causes.filter((self) => self.reasons.length === 0).length]

export const observeExits = () =>
  exits.map((exit) => [
    Exit.match(exit, { onSuccess: (n) => n > 0, onFailure: () => false }),
    plain(exit.pipe(Exit.map(() => "done"))),
    plain(Exit.match(exit, { onSuccess: (n) => Exit.succeed(n + 1), onFailure: Exit.failCause })),
    plain(Exit.match(exit, { onSuccess: Exit.succeed, onFailure: () => Exit.failCause(Cause.die("worse")) })),
    plain(Option.match(Option.some(2), { onSome: Exit.succeed, onNone: () => Exit.fail(undefined) })),
    Effect.runSync(Effect.matchCauseEffect(exit, { onSuccess: Effect.succeed, onFailure: () => Effect.succeed(0) }))
  ])
