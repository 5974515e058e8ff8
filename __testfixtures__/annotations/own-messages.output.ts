import { Effect, Result, Schema, SchemaGetter, SchemaIssue } from "effect"
import * as SchemaCompat from "../schema-compat"

const said = <A, I>(schema: Schema.Codec<A, I>, input: unknown, run = Schema.decodeUnknownResult) => {
  const result = run(schema, { errors: "all" })(input)
  const issues = Result.isFailure(result) ? SchemaCompat.listIssues(result.failure) : []
  return issues.map(({ path, message }) => `${path.join(".")} ${message.startsWith("!") ? message : "stock"}`)
}

const saying = <A, I>(schema: Schema.Codec<A, I>, text: string) => schema.pipe(SchemaCompat.ownMessage(text))
const required = (what: string) => ({ message: () => `!${what} is required` })
const shared = { title: "Age", message: () => "!age" }
const everything = () => ({ message: "!anything", override: true })
let language = "en"

const Small = Schema.Number.check(Schema.isLessThan(9, { message: "!too big" }))
const Length = Schema.String.pipe(Schema.decodeTo(SchemaCompat.rejectNaN(Small), {
  decode: SchemaGetter.transformEffect((text) => (text ? Effect.succeed(text.length) : Effect.fail(new SchemaIssue.InvalidValue(undefined, text)))),
  encode: SchemaGetter.transformEffect((n) => Effect.succeed("x".repeat(n)))
}))

export const Conversions = Schema.Struct({
  a: SchemaCompat.NumberFromString.annotate({ title: shared.title }).pipe(SchemaCompat.ownMessage(shared.message())),
  b: SchemaCompat.BigDecimalFromString.pipe(SchemaCompat.ownMessage(({ actual }) => `!${actual} is no price`)),
  c: Schema.DateFromString.annotate({ message: "!date" }),
  d: Schema.DateTimeUtcFromString.pipe(SchemaCompat.ownMessage("!time")),
  e: Length.pipe(Schema.brand("Length"), SchemaCompat.ownMessage("!empty")),
  f: saying(Length, "!generic"),
  g: saying(SchemaCompat.NumberFromString.check(Schema.isInt()), "!whole"),
  h: Schema.DateFromString.pipe(SchemaCompat.ownMessage((issue) => `!${String(issue.actual)} is no date`)),
  i: SchemaCompat.StringFromBase64.pipe(SchemaCompat.ownMessage(required("file").message()))
})

export const Late = Schema.Struct({
  a: Schema.String.pipe(SchemaCompat.ownMessage(({ actual }) => `!${actual} is no text`)),
  b: Schema.String.pipe(SchemaCompat.ownMessage(() => `!${language}`)),
  c: SchemaCompat.NumberFromString.check(Schema.isGreaterThan(2)).pipe(SchemaCompat.ownMessage(({ actual }) => `!${actual} is small`)),
  d: Schema.String.check(Schema.isMinLength(2, { message: required("d").message() })),
  e: Schema.String.check(SchemaCompat.withMessage(Schema.isMinLength(2), () => LATER))
})
const LATER = "!declared below"

export const Point = Schema.Struct({ x: Schema.Int, y: Schema.Int.pipe(Schema.withDecodingDefaultType(Effect.succeed(0)), Schema.withConstructorDefault(Effect.succeed(0))) }).pipe(SchemaCompat.overrideMessage("!a point"))

export const Overrides = Schema.Struct({
  a: Point,
  b: Schema.String.check(Schema.isMinLength(2).abort(), Schema.isPattern(/^a/)).pipe(SchemaCompat.overrideMessage(everything().message)),
  c: Schema.Literals(["x", "y"]).annotate({ message: everything().message }),
  d: Schema.optional(Schema.Array(Schema.Int).pipe(SchemaCompat.overrideMessage((issue) => `!${issue.actual}`)))
})

export const observeConversions = () => [
  said(Conversions, { a: "x", b: "x", c: "x", d: "x", e: "", f: "", g: "1.5", h: "x", i: "*" }),
  said(Conversions, { a: 1, b: 1, c: 1, d: 1, e: "0123456789", f: "0123456789", g: "x", h: 1, i: 1 })
]

export const observeLate = () => {
  language = "de"
  return said(Late, { a: 1, b: 1, c: "1.50", d: "", e: "" })
}

export const observeOverrides = () => [
  said(Overrides, { a: { x: "1", y: "2" }, b: "b", c: "z", d: [1.5] }),
  said(Overrides, { a: { x: 1.5, y: 1 }, b: 1, c: 1 }, Schema.encodeUnknownResult as never),
  Point.make({ x: 1 }),
  Object.keys(Point.fields)
]
