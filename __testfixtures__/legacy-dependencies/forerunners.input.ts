// 0.33.2
import { pipe } from "@effect/data/Function"
import * as Option from "@effect/data/Option"
import * as Effect from "@effect/io/Effect"
import * as S from "@effect/schema/Schema"

export const Name = pipe(S.string, S.nonEmpty())
export const read = (input: unknown) => Effect.runSync(Effect.map(S.parse(Name)(input), Option.some))
