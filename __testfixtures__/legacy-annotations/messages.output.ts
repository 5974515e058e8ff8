// 0.60.7
import * as S from "effect/Schema"

const Id = Symbol.for("Id")
const tooSmall = { message: ({ actual: n }: { actual: unknown }) => `${n} is too small` }

export const Positive = S.Number.pipe(S.positive(tooSmall))
export const Name = S.String.pipe(
  S.annotations({ message: ({ actual: name }) => `not a name: ${String(name)}` }),
  S.nonEmptyString()
).annotations({ title: "Name" })
export const Tagged = S.String.pipe(S.filter((text) => text !== "", { schemaId: Id, [Id]: { min: 1 } }))
export const Caseless = S.String.annotations({ equivalence: () => (a: string, b: string) => a.toLowerCase() === b.toLowerCase() })
export const Constant = S.Number.annotations({ arbitrary: () => (fc) => fc.constant(1) })
export const Fields = S.Struct({ typeId: S.String, message: S.String })
