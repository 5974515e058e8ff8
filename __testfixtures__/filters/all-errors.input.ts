import { Either, ParseResult, pipe, Schema } from "effect"

const Code = Schema.NonEmptyString.pipe(Schema.maxLength(3, { message: () => "!long" }))

export const Form = Schema.Struct({
  code: Code.pipe(Schema.pattern(/^a/, { message: () => "!letter" })),
  size: pipe(Schema.Number, Schema.int({ message: () => "!whole" }), Schema.positive({ message: () => "!positive" })),
  name: Schema.String.pipe(Schema.minLength(1), Schema.maxLength(9)),
  tags: Schema.Array(Code).pipe(Schema.maxItems(1, { message: () => "!many" })),
  nick: Schema.optional(Schema.String.pipe(Schema.minLength(2, { message: () => "!short" }))),
  kind: Schema.NullOr(Schema.Literal("a", "b")),
  pay: Schema.Union(Schema.TaggedStruct("card", { last: Schema.String }), Schema.TaggedStruct("cash", {}))
})

const wrong = { code: "bbbb", size: -0.5, name: "", tags: ["a", "aaaa"], nick: "a", kind: "c", pay: { _tag: "gold" } }
const own = (message: string) => (message.startsWith("!") ? message : "stock")

export const observeList = () => {
  const result = Schema.decodeUnknownEither(Form, { errors: "all" })(wrong)
  const issues = Either.isLeft(result) ? ParseResult.ArrayFormatter.formatErrorSync(result.left) : []
  return issues.map(({ path, message }) => [path.join("."), own(message)])
}

export const observeText = () => {
  const result = Schema.decodeUnknownEither(Form.pick("size", "tags"), { errors: "all" })(wrong)
  return Either.isLeft(result) && result.left.message.match(/![a-z]+/g)?.join()
}

export const observeStandard = async () => {
  const { issues = [] } = await Schema.standardSchemaV1(Form)["~standard"].validate({ ...wrong, pay: 1 })
  return issues.map(({ path, message }) => [path?.join("."), own(message)])
}
