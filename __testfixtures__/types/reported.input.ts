import { type Brand, Schema } from "effect"

export const Name: Schema.refine<string, typeof Schema.String> = Schema.String.pipe(Schema.minLength(1))
export const Text: Schema.refine<string, Schema.Schema<unknown>> = Schema.Unknown.pipe(
  Schema.filter((value): value is string => typeof value === "string")
)

export const count: Schema.PropertySignature<":", number, never, "?:", number | undefined, true> = Schema.optionalWith(
  Schema.Number,
  { default: () => 0 }
)

export type Id<Name extends string | symbol> = string & Brand.Brand<Name>
export type IdSchema<Name extends string | symbol> = Schema.brand<typeof Schema.String, Name>
