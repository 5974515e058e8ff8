import { ParseResult, Schema } from "effect"

const Lazy = <A, I>(item: Schema.Schema<A, I>) =>
  Schema.declare([item], {
    decode: (item) => (input, options, ast) =>
      typeof input === "function"
        ? ParseResult.map(ParseResult.decodeUnknown(item)(input(), options), (value) => () => value)
        : ParseResult.fail(new ParseResult.Type(ast, input)),
    encode: (item) => (input, options, ast) =>
      typeof input === "function"
        ? ParseResult.map(ParseResult.encodeUnknown(item)(input(), options), (value) => () => value)
        : ParseResult.fail(new ParseResult.Type(ast, input))
  })

export const observe = () => {
  const LazyDate = Lazy(Schema.Date)
  const decoded = Schema.decodeSync(LazyDate)(() => "2020-01-01")
  return [decoded(), Schema.encodeSync(LazyDate)(decoded)(), Schema.is(LazyDate)(1)]
}
