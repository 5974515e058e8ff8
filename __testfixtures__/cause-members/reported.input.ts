import { Cause, Effect } from "effect"

export const kind = (cause: Cause.Cause<string>) => cause._tag
export const json = (cause: Cause.Cause<string>) => JSON.stringify(cause)
export const first = (cause: Cause.Cause<string>) => (cause._tag === "Sequential" ? cause.left : cause)
export const error = (failure: Cause.Fail<string>) => failure.error
export const caught = Effect.fail("no").pipe(Effect.sandbox, Effect.catchTag("Fail", () => Effect.void))

export function label(cause: Cause.Cause<string>) {
  switch (cause._tag) {
    case "Fail":
      return cause.error
    case "Empty":
      return "nothing"
    default:
      return "other"
  }
}
