import { Schema } from "effect"

export interface Codec<A, I, R> {
  readonly encode: ReturnType<typeof Schema.encode<A, I, R>>
  readonly is: ReturnType<typeof Schema.is<A, I, R>>
}

export const codecOf = <A, I, R>(schema: Schema.Schema<A, I, R>): Codec<A, I, R> => ({
  encode: Schema.encode(schema),
  is: Schema.is(schema)
})

const parse: ReturnType<typeof Schema.decodeUnknownSync<number, string>> = Schema.decodeUnknownSync(Schema.NumberFromString)

export const observe = () => parse("1") + 1
