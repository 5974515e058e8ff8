// 0.33.2
import { pipe } from "effect/Function"
// TODO(schema-codemod): @effect/data/Option: Import from `effect/Option`, and check each use: names and the order of type parameters changed.
import * as Option from "@effect/data/Option"
// TODO(schema-codemod): @effect/io/Effect: Import from `effect/Effect`, and check each use: names and the order of type parameters changed.
import * as Effect from "@effect/io/Effect"
import * as S from "effect/Schema"

export const Name = pipe(S.String, S.nonEmptyString())
export const read = (input: unknown) => Effect.runSync(Effect.map(S.decodeUnknown(Name)(input), Option.some))
