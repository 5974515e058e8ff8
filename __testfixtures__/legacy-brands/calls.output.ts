// 0.66.16
import * as S from "effect/Schema"
import { pipe } from "effect/Function"

const idOf = <Name extends string>(name: Name) => S.String.pipe(S.nonEmptyString(), S.brand(name))
const ids = { User: idOf("User") }
const Count = S.brand<typeof S.Number, "Count">("Count")(S.Number).annotations({ title: "Count" })

export const user = ids.User.make("a")
export const count = pipe(1, (value) => Count.make(value))
export const side = S.validateEither(ids.User)("")._tag
