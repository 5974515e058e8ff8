import { Either, Schema } from "effect"

const required = { message: () => "required" }
const tooLong = () => "too long"

const Form = Schema.Struct({
  name: Schema.String.annotations(required),
  nick: Schema.String.pipe(Schema.maxLength(2, { title: "nick", message: tooLong })),
  code: Schema.String.pipe(Schema.length(2, { message: ({ actual }) => `${actual} is no code` })),
  city: Schema.propertySignature(Schema.String).annotations({ missingMessage: () => "where?" })
})

export const observe = () => {
  const result = Schema.decodeUnknownEither(Form)({ name: 1, nick: "long", code: "x" }, { errors: "all" })
  const text = Either.isLeft(result) ? result.left.message : ""
  return ["required", "too long", "x is no code", "where?"].map((part) => text.includes(part))
}
