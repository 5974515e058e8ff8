import { Result, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const required = { message: () => "required" }
const tooLong = () => "too long"

const Form = Schema.Struct({
  name: Schema.String.annotate({ message: required.message() }),
  nick: Schema.String.check(Schema.isMaxLength(2, { title: "nick", message: tooLong() })),
  code: Schema.String.check(SchemaCompat.withMessage(Schema.isBetweenLength(2, 2), ({ actual }) => `${actual} is no code`)),
  city: Schema.String.annotateKey({ messageMissingKey: "where?" })
})

export const observe = () => {
  const result = Schema.decodeUnknownResult(Form)({ name: 1, nick: "long", code: "x" }, { errors: "all" })
  const text = Result.isFailure(result) ? result.failure.message : ""
  return ["required", "too long", "x is no code", "where?"].map((part) => text.includes(part))
}
