// 0.66.16
import * as S from "@effect/schema/Schema"
import { pipe } from "effect/Function"

const idOf = <Name extends string>(name: Name) => S.String.pipe(S.nonEmpty(), S.brand(name))
const ids = { User: idOf("User") }
const Count = S.brand<typeof S.Number, "Count">("Count")(S.Number).annotations({ title: "Count" })

export const user = ids.User("a")
export const count = pipe(1, Count)
export const side = ids.User.either("")._tag
