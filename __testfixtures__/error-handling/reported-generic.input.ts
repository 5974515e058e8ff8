import { Effect } from "effect"

export const ignoring = <A, E, K extends E extends { _tag: string } ? E["_tag"] : never>(
  effect: Effect.Effect<A, E>,
  tag: K
) => Effect.catchTag(effect, tag, () => Effect.void)
