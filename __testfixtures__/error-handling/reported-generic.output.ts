import { Effect } from "effect"

export const ignoring = <A, E, K extends E extends { _tag: string } ? E["_tag"] : never>(
  effect: Effect.Effect<A, E>,
  tag: K
// TODO(schema-codemod): Effect.catchTag: Use `Effect.catchIf` with a guard of your own, or call `catchTag` where the tag is known.
) => Effect.catchTag(effect, tag, () => Effect.void)
