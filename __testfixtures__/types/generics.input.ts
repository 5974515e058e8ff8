import { type Effect, Schema } from "effect"

export const listOf = <A, I, R>(item: Schema.Schema<A, I, R>): Schema.Schema<ReadonlyArray<A>, ReadonlyArray<I>, R> =>
  Schema.Array(item)
export const parse = <S extends Schema.Schema.AnyNoContext>(schema: S, input: unknown): Schema.Schema.Type<S> =>
  Schema.decodeUnknownSync(schema)(input)
export type Loading<S extends Schema.Schema.Any> = Effect.Effect<unknown, unknown, Schema.Schema.Context<S>>

export const Days = listOf(Schema.Date)
export const wire: Schema.Schema.Encoded<typeof Days> = ["2020-01-01"]
export const needs: Array<Schema.Schema.Context<typeof Days>> = []
export const choice: Schema.Literal<["a", "b"]> = Schema.Literal("a", "b")
export interface Named extends Schema.Schema<string> {}
