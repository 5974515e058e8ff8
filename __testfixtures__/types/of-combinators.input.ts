import { Schema } from "effect"

const tally = <V extends Schema.Schema.Any>(value: V): Schema.Map$<typeof Schema.String, V> => Schema.Map({ key: Schema.String, value })
const outcome = <A extends Schema.Schema.Any>(right: A): Schema.Either<A, typeof Schema.String> => Schema.Either({ right, left: Schema.String })

export const Tally = tally(Schema.NumberFromString)
export const Outcome = outcome(Schema.Int)
export const Plain: Schema.Schema<number, string, never> = Schema.NumberFromString

export interface Store<A, I, R> {
  readonly write: ReturnType<typeof Schema.encode<A, I, R>>
}
export const storeOf = <A, I, R>(schema: Schema.Schema<A, I, R>): Store<A, I, R> => ({ write: Schema.encode(schema) })
