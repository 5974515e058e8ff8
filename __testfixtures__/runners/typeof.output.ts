import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

export interface Codec<A, I, R> {
  readonly encode: ReturnType<typeof Schema.encodeEffect<Schema.Codec<A, I, R, R>>>
  readonly is: ReturnType<typeof Schema.is<Schema.Codec<A, I, R, R>>>
}

export const codecOf = <A, I, R>(schema: Schema.Codec<A, I, R, R>): Codec<A, I, R> => ({
  encode: Schema.encodeEffect(schema),
  is: Schema.is(schema)
})

const parse: ReturnType<typeof Schema.decodeUnknownSync<Schema.Codec<number, string>>> = Schema.decodeUnknownSync(SchemaCompat.NumberFromString)

export const observe = () => parse("1") + 1
