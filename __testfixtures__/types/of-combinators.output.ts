import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const tally = <V extends Schema.Top>(value: V): ReturnType<typeof SchemaCompat.MapFromEntries<typeof Schema.String, V>> => SchemaCompat.MapFromEntries(Schema.String, value)
const outcome = <A extends Schema.Top>(right: A): ReturnType<typeof SchemaCompat.ResultFromEither<A, typeof Schema.String>> => SchemaCompat.ResultFromEither(right, Schema.String)

export const Tally = tally(SchemaCompat.NumberFromString)
export const Outcome = outcome(Schema.Int)
export const Plain: Schema.Codec<number, string> = SchemaCompat.NumberFromString

export interface Store<A, I, R> {
  readonly write: ReturnType<typeof Schema.encodeEffect<Schema.Codec<A, I, R, R>>>
}
export const storeOf = <A, I, R>(schema: Schema.Codec<A, I, R, R>): Store<A, I, R> => ({ write: Schema.encodeEffect(schema) })
