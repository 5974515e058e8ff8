import { Effect, Option, Schema, SchemaAST, SchemaGetter, SchemaIssue, SchemaParser } from "effect"
import type { Reshaped } from "./reshaping"

/** What a v3 filter returns for a fault in a part of its input. */
export interface FilterIssue {
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string
}

export type Verdict =
  | undefined
  | boolean
  | string
  | SchemaIssue.Issue
  | { readonly path: ReadonlyArray<PropertyKey>; readonly message: string }

/** Turns what a v3 filter returned, such as `{ path, message }` or an array with passes in it, into v4's issues. */
export const toFilterIssues = (output: Verdict | ReadonlyArray<Verdict>): Array<Schema.FilterIssue> =>
  [output].flat().flatMap((verdict): Array<Schema.FilterIssue> => {
    if (verdict === undefined || verdict === true) return []
    if (verdict === false) return [new SchemaIssue.InvalidValue()]
    return [
      typeof verdict === "string" || SchemaIssue.isIssue(verdict)
        ? verdict
        : { path: verdict.path, issue: verdict.message }
    ]
  })

/** `Schema.makeFilter` for a predicate that returns what v3 filters did. */
export const makeFilter = <T>(
  predicate: (input: T) => Verdict | ReadonlyArray<Verdict>,
  annotations?: Schema.Annotations.Filter,
  abort?: boolean
) => Schema.makeFilter((input: T) => toFilterIssues(predicate(input)), annotations, abort)

/** `SchemaGetter.checkEffect` for an effect that gives what v3 filters did. */
export const checkEffect = <T, R = never>(
  check: (input: T, options: SchemaAST.ParseOptions) => Effect.Effect<Verdict | ReadonlyArray<Verdict>, never, R>
) =>
  SchemaGetter.checkEffect((input: T, options) =>
    Effect.map(check(input, options), (output) =>
      Schema.makeFilter(() => toFilterIssues(output)).run(input, SchemaAST.unknown, options)
    )
  )

/** A check whose message is worked out when it fails. v4's `message` annotation is fixed text. */
export const withMessage = <T>(check: SchemaAST.Filter<T>, message: (issue: { readonly actual: unknown }) => string) =>
  Schema.makeFilter(
    (input: T, ast, options) => check.run(input, ast, options) === undefined || message({ actual: input }),
    check.annotations,
    check.aborted
  )

export type Parser<Params extends ReadonlyArray<Schema.Constraint>, Result> = (
  ...params: { readonly [K in keyof Params]: Schema.Codec<Params[K]["Type"], Params[K]["Encoded"]> }
) => (
  input: unknown,
  options: SchemaAST.ParseOptions,
  ast: SchemaAST.Declaration
) => Effect.Effect<Result, SchemaIssue.Issue>

/** A container of other schemas with a parser for each direction. `Schema.declareConstructor` takes one for both. */
export const declare = <const Params extends ReadonlyArray<Schema.Constraint>, Type, Encoded>(
  params: Params,
  parsers: { readonly decode: Parser<Params, Type>; readonly encode: Parser<Params, Encoded> },
  annotations?: Schema.Annotations.Declaration<Type, ReadonlyArray<Schema.Constraint>>
) => {
  const running =
    (parser: Parser<Params, unknown>, side: (ast: SchemaAST.AST) => SchemaAST.AST): SchemaAST.Declaration["run"] =>
    (asts) => {
      const parse: ReturnType<typeof parser> = Reflect.apply(
        parser,
        undefined,
        asts.map((ast) => Schema.make(side(ast)))
      )
      return (input, self, options) => parse(input, options, self)
    }
  const ast = new SchemaAST.Declaration(
    params.map((param) => param.ast),
    running(parsers.decode, (param) => param),
    annotations,
    undefined,
    undefined,
    undefined,
    undefined,
    // To encode, v4 hands over the parameters flipped.
    running(parsers.encode, SchemaAST.flip)
  )
  return Schema.make<Reshaped<Params[number], Type, Encoded>>(ast)
}

/** Parses this schema with its own options, whatever the caller passes. v4 ignores the `parseOptions` annotation. */
export const withParseOptions =
  (own: SchemaAST.ParseOptions) =>
  <S extends Schema.Constraint>(schema: S) =>
    Schema.declareConstructor<S["Type"], S["Encoded"]>()(
      [schema],
      ([inner]) =>
        (input, _, options) =>
          SchemaParser.decodeUnknownEffect(inner)(input, { ...options, ...own })
    )

/** `Schema.is` with parse options. */
export const is = <S extends Schema.Constraint>(schema: S, options: SchemaAST.ParseOptions) => {
  const decode = Schema.decodeUnknownOption(Schema.toType(schema), options)
  return (input: unknown): input is S["Type"] => Option.isSome(decode(input))
}

/** `Schema.is` for a guard that is given parse options when it is called. */
export const guard = <S extends Schema.Constraint>(schema: S, options?: SchemaAST.ParseOptions) => {
  const decode = Schema.decodeUnknownOption(Schema.toType(schema), options)
  return (input: unknown, override?: SchemaAST.ParseOptions | number): input is S["Type"] =>
    Option.isSome(decode(input, typeof override === "number" ? undefined : override))
}

/** An assertion function for one schema. It throws a SchemaError. */
export const asserts = <S extends Schema.Constraint>(
  schema: S,
  options?: SchemaAST.ParseOptions
): ((input: unknown, options?: SchemaAST.ParseOptions) => asserts input is S["Type"]) => {
  const decode = Schema.decodeUnknownSync(Schema.toType(schema), options)
  return (input, override) => void decode(input, override)
}
