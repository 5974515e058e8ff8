import { ParseResult, Schema } from "effect"

const Wire = Schema.Struct({ user_id: Schema.Number, tags: Schema.Array(Schema.String), note: Schema.optional(Schema.String) })
const User = Schema.Struct({ kind: Schema.Literal("user"), id: Schema.Number, tags: Schema.Array(Schema.String) })

export const Fits = Schema.transform(Wire, User, {
  strict: false,
  decode: (wire) => ({ kind: "user", id: wire.user_id, tags: wire.tags }),
  encode: (user) => ({ user_id: user.id, tags: [...user.tags] })
})

export const Wider = Schema.transform(Schema.String, Schema.Literal("a", "b"), {
  strict: false,
  decode: (text) => text.toLowerCase(),
  encode: (letter) => letter
})

export const Partly = Schema.transform(Schema.Number, User, {
  strict: false,
  decode: (id) => ({ id }),
  encode: (user) => user.id || undefined
})

export const Effectful = Schema.transformOrFail(Schema.String, Schema.Number, {
  strict: false,
  decode: (text, _, ast) => (text ? ParseResult.succeed(text.length) : ParseResult.fail(new ParseResult.Type(ast, text))),
  encode: (n) => ParseResult.succeed([n])
})
