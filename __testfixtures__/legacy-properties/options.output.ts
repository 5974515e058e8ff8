// 0.63.4
import * as S from "effect/Schema"

const exact = { exact: true } as const

export const Form = S.Struct({
  plain: S.optional(S.String),
  named: S.optionalWith(S.String, exact),
  titled: S.optionalWith(S.Number, { default: () => 1 }).annotations({ title: "Count" }),
  required: S.propertySignature(S.String).annotations({ description: "always there" })
})

// TODO(schema-codemod): @effect/schema/Schema.optional: Make each call `Schema.optionalWith(schema, options)`.
export const stored = () => S.optional
