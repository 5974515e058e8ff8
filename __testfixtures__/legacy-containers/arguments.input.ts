// 0.60.7
import * as S from "@effect/schema/Schema"
import { pipe } from "effect/Function"

export const Scores = S.record(
  S.string, // the player
  S.number
)
export const Outcome = S.exitFromSelf(S.string, S.number)
export const Row = pipe(S.tuple(S.string), S.rest(S.number), S.element(S.boolean), S.identifier("Row"))

const Pair = S.tuple(S.string, S.string)
export const Longer = () => Pair.pipe(S.rest(S.string))
