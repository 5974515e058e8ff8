import { type Brand, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

export const Name: typeof Schema.String = Schema.String.check(Schema.isMinLength(1))
export const Text: Schema.refine<string, Schema.Codec<unknown>> = Schema.Unknown.pipe(
  Schema.refine((value): value is string => typeof value === "string")
)

export const count: Schema.decodeTo<Schema.Codec<number>, Schema.optionalKey<Schema.Codec<number | undefined, number | undefined>>> = SchemaCompat.optionalWithDefault(Schema.Number, () => 0)

// TODO(schema-codemod): Brand.Brand: Constrain the type parameter to `string`.
export type Id<Name extends string | symbol> = string & Brand.Brand<Name>
// TODO(schema-codemod): Schema.brand: Constrain the type parameter to `string`.
export type IdSchema<Name extends string | symbol> = Schema.brand<typeof Schema.String, Name>
