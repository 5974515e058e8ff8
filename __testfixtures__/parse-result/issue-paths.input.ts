import { Either, Option, ParseResult, Schema } from "effect"

const said = <A, I>(schema: Schema.Schema<A, I>, input: unknown) =>
  Either.match(Schema.decodeUnknownEither(schema, { errors: "all" })(input), {
    onLeft: (error) =>
      ParseResult.ArrayFormatter.formatErrorSync(error).map(({ path, message }) => `${path.join(".")} ${message[0] === "!" ? message : ""}`),
    onRight: () => []
  })

const Row = Schema.Struct({ count: Schema.propertySignature(Schema.NumberFromString).pipe(Schema.fromKey("n")) })
const Step = Schema.Union(Schema.Tuple(Schema.Literal("go"), Schema.Int), Schema.Tuple(Schema.Literal("stop")))
const Target = Schema.Union(Schema.NonEmptyString, Schema.Struct({ kind: Schema.Literal("at"), x: Schema.Int }))

export const Span = Schema.Struct({ from: Schema.Int, to: Schema.Int }).pipe(
  Schema.filter((span, _, ast) =>
    span.from < span.to
      ? undefined
      : new ParseResult.Composite(ast, span, [
          new ParseResult.Pointer("from", span, new ParseResult.Type(ast, span.from, "!too late")),
          new ParseResult.Pointer("to", span, new ParseResult.Type(ast, span.to, "!too early"))
        ])
  )
)

export const observe = () => [
  said(Row, { n: "x" }),
  said(Step, ["turn"]),
  said(Target, { kind: "at" }),
  said(Target, { kind: "near" }),
  said(Span, { from: 2, to: 1 }),
  said(Schema.OptionFromSelf(Schema.Int), Option.some(1.5)),
  said(Schema.ReadonlyMapFromSelf({ key: Schema.String, value: Schema.Int }), new Map([["a", 1.5]]))
]
