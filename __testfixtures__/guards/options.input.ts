import { Option, Schema, type SchemaAST } from "effect"

const User = Schema.Struct({ name: Schema.String })
const strict: SchemaAST.ParseOptions = { onExcessProperty: "error" }
const isUser = Schema.is(User)
const assertStrictly = Schema.asserts(User, strict)
const assertUser = Schema.asserts(User)
const extra = { name: "a", age: 1 }

const passes = (assert: (input: unknown, options?: SchemaAST.ParseOptions) => void, options?: SchemaAST.ParseOptions) =>
  Option.isSome(Option.liftThrowable(assert)(extra, options))

export const observe = () => [
  isUser(extra),
  isUser(extra, strict),
  [extra].filter(isUser).length,
  passes(assertStrictly),
  passes(assertUser),
  passes(assertUser, strict)
]
