import { Cause, Chunk, Effect, Either, Exit, Option } from "effect"

const causes: Array<Cause.Cause<string>> = [Cause.fail("no"), Cause.die("bug"), Cause.parallel(Cause.fail("a"), Cause.die("b"))]
const exits: Array<Exit.Exit<number, string>> = [Exit.succeed(1), Exit.fail("bad")]
const plain = <A, E>(exit: Exit.Exit<A, E>) => Exit.getOrElse(exit, Cause.squash)

export const observeCauses = () =>
  causes.map((cause) => [
    Cause.dieOption(cause),
    Either.isLeft(Cause.failureOrCause(cause)),
    Chunk.toReadonlyArray(Cause.failures(cause)),
    [...Cause.defects(cause)],
    Chunk.head(Cause.failures(cause)),
    !Cause.isEmpty(cause),
    Cause.size(cause),
    Cause.isFailType(cause) ? cause.error : "other",
    Cause.squashWith(cause, (error) => error.length),
    Option.map(Cause.keepDefects(cause), Cause.squash),
    Cause.isFailure(Cause.stripFailures(cause)),
    Effect.runSync(Effect.failCause(Cause.as(cause, 1)).pipe(Effect.parallelErrors, Effect.cause, Effect.map(Cause.squash)))
  ])

export const observePointFree = () => [causes.map(Cause.dieOption), causes.filter(Cause.isEmpty).length]

export const observeExits = () =>
  exits.map((exit) => [
    Exit.exists(exit, (n) => n > 0),
    plain(exit.pipe(Exit.as("done"))),
    plain(Exit.flatMap(exit, (n) => Exit.succeed(n + 1))),
    plain(Exit.mapErrorCause(exit, () => Cause.die("worse"))),
    plain(Exit.fromOption(Option.some(2))),
    Effect.runSync(Exit.matchEffect(exit, { onSuccess: Effect.succeed, onFailure: () => Effect.succeed(0) }))
  ])
