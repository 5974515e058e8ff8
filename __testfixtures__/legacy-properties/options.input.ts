// 0.63.4
import * as S from "@effect/schema/Schema"

const exact = { exact: true } as const

export const Form = S.struct({
  plain: S.optional(S.string),
  named: S.optional(S.string, exact),
  titled: S.optional(S.number, { default: () => 1, annotations: { title: "Count" } }),
  required: S.string.pipe(S.propertySignatureAnnotations({ description: "always there" }))
})

export const stored = () => S.optional
