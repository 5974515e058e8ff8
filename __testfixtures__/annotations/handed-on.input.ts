import { Either, ParseResult, Schema } from "effect"

const Text = (annotations?: Schema.Annotations.Filter<string>) => Schema.String.pipe(Schema.minLength(1, annotations))
const Code = (message?: string) => Schema.String.pipe(Schema.length(2, message ? { message: () => message } : undefined))
const Note = (message?: string) =>
  Schema.String.pipe(Schema.maxLength(1, { title: "Note", ...(message ? { message: () => message } : {}) }))
const short: Schema.Annotations.Filter<string> = { message: () => "!short" }

const strict = { parseOptions: { onExcessProperty: "error" } } as const

export const Form = Schema.Struct({
  a: Text({ message: () => "!text" }),
  b: Code("!code"),
  c: Note("!note"),
  d: Schema.String.pipe(Schema.minLength(3, short)),
  e: Schema.instanceOf(RegExp, { message: (issue) => `!${issue.actual} is no pattern` }),
  f: Schema.Union(
    Schema.TaggedStruct("A", { n: Schema.Int }).annotations(strict),
    Schema.TaggedStruct("B", {}).annotations(strict)
  )
})

export const observe = () =>
  Either.mapLeft(
    Schema.decodeUnknownEither(Form, { errors: "all" })({ a: "", b: "", c: "ab", d: "", e: 1, f: { _tag: "A" } }),
    (error) =>
      ParseResult.ArrayFormatter.formatErrorSync(error).map(({ path, message }) => (message[0] === "!" ? message : path))
  )
