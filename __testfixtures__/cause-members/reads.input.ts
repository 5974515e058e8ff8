import { Cause, Exit } from "effect"

const exits: Array<Exit.Exit<number, string>> = [
  Exit.succeed(1),
  Exit.fail("bad"),
  Exit.die("worse"),
  Exit.failCause(Cause.sequential(Cause.fail("one"), Cause.fail("two"))),
  Exit.failCause(Cause.empty)
]

export const observeReads = () =>
  exits.map((exit) => {
    if (Exit.isFailure(exit) && exit.cause._tag === "Fail") return exit.cause.error
    if (exit._tag === "Success" || exit.cause._tag === "Empty") return "nothing"
    const { cause } = exit
    if (cause._tag !== "Die") return "other"
    return cause.defect
  })
