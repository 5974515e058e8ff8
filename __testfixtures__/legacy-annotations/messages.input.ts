// 0.60.7
import * as Arbitrary from "@effect/schema/Arbitrary"
import * as S from "@effect/schema/Schema"

const Id = Symbol.for("Id")
const tooSmall = { message: (n: number) => `${n} is too small` }

export const Positive = S.number.pipe(S.positive(tooSmall))
export const Name = S.string.pipe(S.message(name => `not a name: ${String(name)}`), S.nonEmpty(), S.title("Name"))
export const Tagged = S.string.pipe(S.filter((text) => text !== "", { typeId: { id: Id, params: { min: 1 } } }))
export const Caseless = S.string.pipe(S.equivalence((a: string, b: string) => a.toLowerCase() === b.toLowerCase()))
export const Constant = S.number.pipe(Arbitrary.arbitrary(() => (fc) => fc.constant(1)))
export const Fields = S.struct({ typeId: S.string, message: S.string })
