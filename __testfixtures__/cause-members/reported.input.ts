import { Cause } from "effect"

export const kind = (cause: Cause.Cause<string>) => cause._tag
export const json = (cause: Cause.Cause<string>) => JSON.stringify(cause)
export const first = (cause: Cause.Cause<string>) => (cause._tag === "Sequential" ? cause.left : cause)
export const error = (failure: Cause.Fail<string>) => failure.error
