// 0.60.7
import * as S from "effect/Schema"

export const Scores = S.Record({
  key: S.String, // the player
  value: S.Number
})
export const Outcome = S.ExitFromSelf({ failure: S.String, success: S.Number, defect: S.Unknown })
export const Row = S.Tuple([S.String], S.Number, S.Boolean).pipe(S.annotations({ identifier: "Row" }))

const Pair = S.Tuple(S.String, S.String)
// TODO(schema-codemod): @effect/schema/Schema.rest: List them all in one `Schema.Tuple([...elements], rest, ...trailing)`.
export const Longer = () => Pair.pipe(S.rest(S.String))
