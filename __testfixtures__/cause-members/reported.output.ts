import { Cause, Effect } from "effect"

export const kind = (cause: Cause.Cause<string>) => cause.reasons[0]?._tag
export const json = (cause: Cause.Cause<string>) => JSON.stringify(cause)
// TODO(schema-codemod): cause._tag: Go through `cause.reasons`, or use `Cause.findError` and `Cause.findDefect`.
// TODO(schema-codemod): member of a Cause: Go through `cause.reasons`, or use `Cause.findError` and `Cause.findDefect`.
export const first = (cause: Cause.Cause<string>) => (cause._tag === "Sequential" ? cause.left : cause)
// TODO(schema-codemod): Cause.Fail: Go through `cause.reasons`, or use `Cause.findError` and `Cause.findDefect`.
export const error = (failure: Cause.Fail<string>) => failure.reasons[0].error
// TODO(schema-codemod): cause._tag: Go through `cause.reasons`, or use `Cause.findError` and `Cause.findDefect`.
export const caught = Effect.fail("no").pipe(Effect.sandbox, Effect.catchTag("Fail", () => Effect.void))

export function label(cause: Cause.Cause<string>) {
  switch (cause.reasons[0]?._tag) {
    case "Fail":
      return cause.reasons[0].error
    case undefined:
      return "nothing"
    default:
      return "other"
  }
}
