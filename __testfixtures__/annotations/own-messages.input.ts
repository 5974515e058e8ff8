import { Either, ParseResult, pipe, Schema, SchemaAST } from "effect"

const said = <A, I>(schema: Schema.Schema<A, I>, input: unknown, run = Schema.decodeUnknownEither<A, I>) => {
  const result = run(schema, { errors: "all" })(input)
  const issues = Either.isLeft(result) ? ParseResult.ArrayFormatter.formatErrorSync(result.left) : []
  return issues.map(({ path, message }) => `${path.join(".")} ${message.startsWith("!") ? message : "stock"}`)
}

const saying = <A, I>(schema: Schema.Schema<A, I>, text: string) => schema.annotations({ message: () => text })
const required = (what: string) => ({ message: () => `!${what} is required` })
const shared = { title: "Age", message: () => "!age" }
const everything = () => ({ message: "!anything", override: true })
let language = "en"

const Small = Schema.Number.pipe(Schema.lessThan(9, { message: () => "!too big" }))
const Length = Schema.transformOrFail(Schema.String, Small, {
  decode: (text, _, ast) => (text ? ParseResult.succeed(text.length) : ParseResult.fail(new ParseResult.Type(ast, text))),
  encode: (n) => ParseResult.succeed("x".repeat(n))
})

export const Conversions = Schema.Struct({
  a: pipe(Schema.NumberFromString, Schema.annotations(shared)),
  b: Schema.annotations(Schema.BigDecimal, { message: ({ actual }) => `!${actual} is no price` }),
  c: Schema.Date.annotations({ message: () => "!date" }),
  d: Schema.DateTimeUtc.annotations({ [SchemaAST.MessageAnnotationId]: () => "!time" }),
  e: Length.pipe(Schema.brand("Length", { message: () => "!empty" })),
  f: saying(Length, "!generic"),
  g: saying(Schema.NumberFromString.pipe(Schema.int()), "!whole"),
  h: Schema.Date.annotations({ message: (issue) => `!${String(issue.actual)} is no date` }),
  i: Schema.StringFromBase64.annotations(required("file"))
})

export const Late = Schema.Struct({
  a: Schema.String.annotations({ message: ({ actual }) => `!${actual} is no text` }),
  b: Schema.String.annotations({ message: () => `!${language}` }),
  c: Schema.NumberFromString.pipe(Schema.greaterThan(2, { message: ({ actual }) => `!${actual} is small` })),
  d: Schema.String.pipe(Schema.minLength(2, required("d"))),
  e: Schema.String.pipe(Schema.minLength(2, { message: () => LATER }))
})
const LATER = "!declared below"

export const Point = Schema.Struct({ x: Schema.Int, y: Schema.optionalWith(Schema.Int, { default: () => 0 }) }).annotations({
  message: () => ({ message: "!a point", override: true })
})

export const Overrides = Schema.Struct({
  a: Point,
  b: Schema.String.pipe(Schema.minLength(2), Schema.pattern(/^a/, { message: everything })),
  c: Schema.Literal("x", "y").annotations({ message: everything }),
  d: Schema.optional(Schema.Array(Schema.Int).annotations({ message: (issue) => ({ message: `!${issue.actual}`, override: true }) }))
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
  said(Overrides, { a: { x: 1.5, y: 1 }, b: 1, c: 1 }, Schema.encodeUnknownEither as never),
  Point.make({ x: 1 }),
  Object.keys(Point.fields)
]
