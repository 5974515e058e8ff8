import { Effect, Schema, SchemaIssue, SchemaParser } from "effect"
import * as SchemaCompat from "../schema-compat"

const Lazy = <A, I>(item: Schema.Codec<A, I>) =>
  SchemaCompat.declare([item], {
    decode: (item) => (input, options) =>
      typeof input === "function"
        ? Effect.map(SchemaParser.decodeUnknownEffect(item)(input(), options), (value) => () => value)
        : Effect.fail(new SchemaIssue.InvalidValue(undefined, input)),
    encode: (item) => (input, options) =>
      typeof input === "function"
        ? Effect.map(SchemaParser.encodeUnknownEffect(item)(input(), options), (value) => () => value)
        : Effect.fail(new SchemaIssue.InvalidValue(undefined, input))
  })

export const observe = () => {
  const LazyDate = Lazy(Schema.DateFromString)
  const decoded = Schema.decodeSync(LazyDate)(() => "2020-01-01")
  return [decoded(), Schema.encodeSync(LazyDate)(decoded)(), Schema.is(LazyDate)(1)]
}
