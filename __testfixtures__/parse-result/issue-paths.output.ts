import { Option, Result, Schema, SchemaIssue } from "effect"
import * as SchemaCompat from "../schema-compat"

const said = <A, I>(schema: Schema.Codec<A, I>, input: unknown) =>
  Result.match(Schema.decodeUnknownResult(schema, { errors: "all" })(input), {
    onFailure: (error) =>
      SchemaCompat.listIssues(error).map(({ path, message }) => `${path.join(".")} ${message[0] === "!" ? message : ""}`),
    onSuccess: () => []
  })

const Row = Schema.Struct({ count: SchemaCompat.NumberFromString }).pipe(SchemaCompat.encodeKeys({ count: "n" }))
const Step = Schema.Union([Schema.Tuple([Schema.Literal("go"), Schema.Int]), Schema.Tuple([Schema.Literal("stop")])])
const Target = Schema.Union([Schema.NonEmptyString, Schema.Struct({ kind: Schema.Literal("at"), x: Schema.Int })])

export const Span = Schema.Struct({ from: Schema.Int, to: Schema.Int }).check(
  Schema.makeFilter((span) =>
    span.from < span.to
      ? undefined
      : new SchemaIssue.Composite(Schema.Unknown.ast, [
          new SchemaIssue.Pointer(["from"], new SchemaIssue.InvalidValue({ message: "!too late" }, span.from)),
          new SchemaIssue.Pointer(["to"], new SchemaIssue.InvalidValue({ message: "!too early" }, span.to))
        ]))
)

export const observe = () => [
  said(Row, { n: "x" }),
  said(Step, ["turn"]),
  said(Target, { kind: "at" }),
  said(Target, { kind: "near" }),
  said(Span, { from: 2, to: 1 }),
  said(Schema.Option(Schema.Int), Option.some(1.5)),
  said(Schema.ReadonlyMap(Schema.String, Schema.Int), new Map([["a", 1.5]]))
]
