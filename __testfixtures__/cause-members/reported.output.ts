import { Cause } from "effect"

export const kind = (cause: Cause.Cause<string>) => cause.reasons[0]?._tag
export const json = (cause: Cause.Cause<string>) => JSON.stringify(cause)
// TODO(schema-codemod): cause._tag: Go through `cause.reasons`, or use `Cause.findError` and `Cause.findDefect`.
// TODO(schema-codemod): member of a Cause: Go through `cause.reasons`, or use `Cause.findError` and `Cause.findDefect`.
export const first = (cause: Cause.Cause<string>) => (cause._tag === "Sequential" ? cause.left : cause)
// TODO(schema-codemod): Cause.Fail: Go through `cause.reasons`, or use `Cause.findError` and `Cause.findDefect`.
export const error = (failure: Cause.Fail<string>) => failure.reasons[0].error
