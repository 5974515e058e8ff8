import { Option, Schema } from "effect"

const Limit = Schema.optional(Schema.NumberFromString)
const asOption = { exact: true, as: "Option" } as const
const zeroed = <S extends Schema.Schema<number>>(schema: S) => Schema.optionalWith(schema, { default: () => 0 as Schema.Schema.Type<S> })
const Page: Schema.optionalWith<typeof Schema.Int, { default: () => number }> = Schema.optionalWith(Schema.Int, { default: () => 1 })

export const Query = Schema.Struct({
  limit: Limit.pipe(Schema.withDecodingDefault(() => 20)),
  after: Schema.optionalWith(Schema.Int, { ...asOption, nullable: true }),
  skip: zeroed(Schema.Int),
  page: Page,
  sort: Schema.requiredToOptional(Schema.NullishOr(Schema.String), Schema.String, { decode: (sort) => (sort ? Option.some(sort) : Option.none()), encode: Option.getOrNull })
})

export const observeMade = () => Query.make({ limit: 1, after: Option.none() })
