import { type Effect, Schema } from "effect"

export const listOf = <A, I, R>(item: Schema.Codec<A, I, R, R>): Schema.Codec<ReadonlyArray<A>, ReadonlyArray<I>, R, R> =>
  Schema.Array(item)
export const parse = <S extends Schema.Codec<any, any>>(schema: S, input: unknown): S["Type"] =>
  Schema.decodeUnknownSync(schema)(input)
export type Loading<S extends Schema.Top> = Effect.Effect<unknown, unknown, S["DecodingServices"] | S["EncodingServices"]>

export const Days = listOf(Schema.DateFromString)
export const wire: Schema.Codec.Encoded<typeof Days> = ["2020-01-01"]
export const needs: Array<Schema.Codec.DecodingServices<typeof Days> | Schema.Codec.EncodingServices<typeof Days>> = []
export const choice: Schema.Literals<readonly ["a", "b"]> = Schema.Literals(["a", "b"])
export interface Named extends Schema.Codec<string> {}
