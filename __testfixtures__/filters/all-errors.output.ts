import { Result, Schema, Struct } from "effect"
import * as SchemaCompat from "../schema-compat"

const Code = Schema.NonEmptyString.check(Schema.isMaxLength(3, { message: "!long" }))

export const Form = Schema.Struct({
  code: Code.check(Schema.isPattern(/^a/, { message: "!letter" })),
  size: Schema.Number.check(
    Schema.isInt({ message: "!whole" }).abort(),
    Schema.isGreaterThan(0, { message: "!positive" })
  ),
  name: Schema.String.check(Schema.isMinLength(1), Schema.isMaxLength(9)),
  tags: Schema.Array(Code).pipe(SchemaCompat.checkAlways(Schema.isMaxLength(1, { message: "!many" }))),
  nick: Schema.optional(Schema.String.check(Schema.isMinLength(2, { message: "!short" }))),
  kind: Schema.NullOr(Schema.Literals(["a", "b"])),
  pay: Schema.Union([Schema.TaggedStruct("card", { last: Schema.String }), Schema.TaggedStruct("cash", {})])
})

const wrong = { code: "bbbb", size: -0.5, name: "", tags: ["a", "aaaa"], nick: "a", kind: "c", pay: { _tag: "gold" } }
const own = (message: string) => (message.startsWith("!") ? message : "stock")

export const observeList = () => {
  const result = Schema.decodeUnknownResult(Form, { errors: "all" })(wrong)
  const issues = Result.isFailure(result) ? SchemaCompat.listIssues(result.failure) : []
  return issues.map(({ path, message }) => [path.join("."), own(message)])
}

export const observeText = () => {
  const result = Schema.decodeUnknownResult(Form.mapFields(Struct.pick(["size", "tags"])), { errors: "all" })(wrong)
  return Result.isFailure(result) && result.failure.message.match(/![a-z]+/g)?.join()
}

export const observeStandard = async () => {
  const { issues = [] } = await SchemaCompat.standardSchemaV1(Form)["~standard"].validate({ ...wrong, pay: 1 })
  return issues.map(({ path, message }) => [path?.join("."), own(message)])
}
