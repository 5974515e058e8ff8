import { Effect, Option, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const Limit = Schema.optional(SchemaCompat.NumberFromString)
const asOption = { exact: true, as: "Option" } as const
const zeroed = <S extends Schema.Codec<number>>(schema: S) => SchemaCompat.optionalWithDefault(schema, () => 0 as S["Type"])
const Page: SchemaCompat.Defaulted<typeof Schema.Int, Schema.optional<typeof Schema.Int>> = SchemaCompat.optionalWithDefault(Schema.Int, () => 1)

export const Query = Schema.Struct({
  limit: Limit.schema.members[0].pipe(Schema.withDecodingDefaultType(Effect.succeed(20))),
  after: SchemaCompat.OptionFromOptionalKeyNullOr(Schema.Int),
  skip: zeroed(Schema.Int),
  page: Page,
  sort: SchemaCompat.requiredToOptional(Schema.NullishOr(Schema.String), Schema.String, { decode: (sort) => (sort ? Option.some(sort) : Option.none()), encode: Option.getOrNull })
})

export const observeMade = () => Query.make({ limit: 1, after: Option.none() })
