import { Result, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const Text = (annotations?: Schema.Annotations.Filter) => Schema.String.check(Schema.isMinLength(1, annotations))
const Code = (message?: string) => Schema.String.check(Schema.isBetweenLength(2, 2, message ? { message } : undefined))
const Note = (message?: string) =>
  Schema.String.check(Schema.isMaxLength(1, { title: "Note", ...(message ? { message } : {}) }))
const short: Schema.Annotations.Filter = { message: "!short" }

const strict = { parseOptions: { onExcessProperty: "error" } } as const

export const Form = Schema.Struct({
  a: Text({ message: "!text" }),
  b: Code("!code"),
  c: Note("!note"),
  d: Schema.String.check(Schema.isMinLength(3, short)),
  e: Schema.instanceOf(RegExp).pipe(SchemaCompat.ownMessage((issue) => `!${issue.actual} is no pattern`)),
  f: Schema.Union([
    Schema.TaggedStruct("A", { n: Schema.Int }).pipe(SchemaCompat.parseWith(strict.parseOptions)),
    Schema.TaggedStruct("B", {}).pipe(SchemaCompat.parseWith(strict.parseOptions))
  ])
})

export const observe = () =>
  Result.mapError(
    Schema.decodeUnknownResult(Form, { errors: "all" })({ a: "", b: "", c: "ab", d: "", e: 1, f: { _tag: "A" } }),
    (error) =>
      SchemaCompat.listIssues(error).map(({ path, message }) => (message[0] === "!" ? message : path))
  )
