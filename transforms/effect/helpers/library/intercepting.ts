import { Effect, Schema, SchemaAST, SchemaIssue, SchemaParser, SchemaTransformation } from "effect"

export type Parse = (input: unknown, options: SchemaAST.ParseOptions) => Effect.Effect<unknown, SchemaIssue.Issue>

/** By these a union knows which member to try. */
const tagsOf = (ast: SchemaAST.AST) =>
  SchemaAST.isObjects(ast) && !ast.encoding
    ? ast.propertySignatures.flatMap(({ name, type }) =>
        SchemaAST.isLiteral(type) && !type.encoding && !SchemaAST.isOptional(type)
          ? { key: name, literal: type.literal }
          : []
      )
    : []

/** Has `around` run the schema's parser, in either direction and in `make`. The schema keeps its type, members and JSON Schema. */
export const intercepted = <S extends Schema.Top>(
  schema: S,
  around: (parse: Parse, inner: SchemaAST.AST, self: SchemaAST.AST) => Parse
): S["Rebuild"] => {
  const running = (parser: (inner: Schema.Codec<unknown>) => Parse) => (asts: ReadonlyArray<SchemaAST.AST>) => {
    const inner = asts[0] ?? schema.ast
    const parse = parser(Schema.make(inner))
    return (input: unknown, self: SchemaAST.AST, options: SchemaAST.ParseOptions) =>
      around(parse, inner, self)(input, options)
  }
  const linkTo = ({ ast }: Schema.Constraint) => new SchemaAST.Link(ast, SchemaTransformation.passthrough())
  const constructing = running((inner) => (input, parseOptions) => inner.makeEffect(input, { parseOptions }))
  const annotations = {
    intercepts: true,
    "~sentinels": tagsOf(schema.ast),
    "~constructor": (asts: ReadonlyArray<SchemaAST.AST>) => ({
      isConstructed: () => false,
      link: linkTo(Schema.make(new SchemaAST.Declaration(asts, constructing)))
    }),
    // JSON must reach `around` as it came, so this side only describes it.
    toCodecJson: ([inner]: readonly [Schema.Top]) =>
      linkTo(
        Schema.Any.check(
          Schema.makeFilter(() => true, {
            representation: { id: "intercepted", payload: null, schemas: [Schema.toCodecJson(inner).ast] },
            toJsonSchema: ({ schemas }) => schemas[0] ?? {}
          })
        )
      ),
    toCodecStringTree: ([inner]: readonly [Schema.Top]) => linkTo(inner),
    toCodec: ([inner]: readonly [Schema.Top]) => linkTo(inner),
    toEquivalence: ([inner]: readonly [unknown]) => inner,
    toFormatter: ([inner]: readonly [unknown]) => inner
  }
  const run = running(SchemaParser.decodeUnknownEffect)
  const ast: Schema.Top["ast"] = new SchemaAST.Declaration(
    [schema.ast],
    run,
    annotations,
    undefined,
    undefined,
    schema.ast.context
  )
  return schema.rebuild(ast)
}

/** Parses this schema with its own options, whatever the caller passes. v4 ignores the `parseOptions` annotation. With `typeSide: false`, `is` and `make` go without them. */
export const parseWith =
  (own: SchemaAST.ParseOptions, { typeSide = true } = {}) =>
  <S extends Schema.Top>(schema: S): S["Rebuild"] =>
    intercepted(schema, (parse, inner) =>
      typeSide || SchemaAST.toType(inner) !== inner ? (input, options) => parse(input, { ...options, ...own }) : parse
    )

/** A check on an array's length that `errors: "all"` lists beside the faults of the items. v4 skips a check once an item fails. */
export const checkAlways =
  (check: SchemaAST.Filter<{ readonly length: number }>) =>
  <S extends Schema.Top & { readonly Type: ReadonlyArray<unknown> }>(schema: S): S["Rebuild"] => {
    const checked = schema.check(check)
    const { ast } = intercepted(
      checked,
      (parse) => (input, options) =>
        Effect.mapError(parse(input, options), (issue) => {
          const isInItems = issue._tag === "Composite" && issue.issues[0]._tag === "Pointer"
          const own =
            isInItems && options.errors === "all" && Array.isArray(input) && check.run(input, schema.ast, options)
          return own ? new SchemaIssue.Composite(schema.ast, [issue, new SchemaIssue.Filter(check, own)]) : issue
        })
    )
    return schema.rebuild(ast)
  }
