import { Cause, Exit } from "effect"

const exits: Array<Exit.Exit<number, string>> = [
  Exit.succeed(1),
  Exit.fail("bad"),
  Exit.die("worse"),
  Exit.failCause(Cause.combine(Cause.fail("one"), Cause.fail("two"))),
  Exit.failCause(Cause.empty)
]

export const observeReads = () =>
  exits.map((exit) => {
    if (Exit.isFailure(exit) && exit.cause.reasons.length === 1 && exit.cause.reasons[0]?._tag === "Fail") return exit.cause.reasons[0].error
    if (exit._tag === "Success" || exit.cause.reasons.length === 0) return "nothing"
    const { cause } = exit
    if (cause.reasons.length !== 1 || cause.reasons[0]?._tag !== "Die") return "other"
    return cause.reasons[0].defect
  })
