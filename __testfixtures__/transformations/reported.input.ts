import { ParseResult, Schema } from "effect"

const Digest = Schema.transformOrFail(Schema.String, Schema.Number, {
  decode: (text) => ParseResult.succeed(text.length),
  encode: (n, _, ast) => ParseResult.fail(new ParseResult.Forbidden(ast, n, "one way only"))
})

export const Upload = Schema.Struct({ digest: Schema.optionalWith(Digest, { exact: true }) })
