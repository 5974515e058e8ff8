import { Effect, Option, Schema, type SchemaAST, SchemaGetter, SchemaIssue, SchemaParser } from "effect"
import type { Reshaped } from "./reshaping"
import { PropertyKeyFromTagged } from "./scalars"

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

/** `SchemaGetter.checkEffect` for an effect that gives what v3 filters did. Only the first failure is kept. */
export const checkEffect = <T, R = never>(
  check: (input: T, options: SchemaAST.ParseOptions) => Effect.Effect<Verdict | ReadonlyArray<Verdict>, never, R>
) =>
  SchemaGetter.checkEffect((input: T, options) =>
    Effect.map(check(input, options), (output) => toFilterIssues(output)[0])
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
) => (input: unknown, options: SchemaAST.ParseOptions) => Effect.Effect<Result, SchemaIssue.Issue>

/** A container of other schemas with a parser for each direction. `Schema.declareConstructor` takes one for both. */
export const declare = <const Params extends ReadonlyArray<Schema.Constraint>, Type, Encoded>(
  params: Params,
  parsers: { readonly decode: Parser<Params, Type>; readonly encode: Parser<Params, Encoded> },
  annotations?: Schema.Annotations.Declaration<Type, ReadonlyArray<Schema.Constraint>>
) => {
  const apply = <Result>(
    parser: Parser<Params, Result>,
    schemas: ReadonlyArray<Schema.Constraint>
  ): ReturnType<typeof parser> => Reflect.apply(parser, undefined, schemas)
  const decoded = Schema.declareConstructor<Type, unknown>()(
    params.map((param) => Schema.toType(param)),
    (schemas) => (input, _, options) => apply(parsers.decode, schemas)(input, options),
    annotations
  )
  const { ast } = Schema.Unknown.pipe(
    Schema.decodeTo(decoded, {
      decode: SchemaGetter.transformEffect(apply(parsers.decode, params)),
      encode: SchemaGetter.transformEffect(apply(parsers.encode, params))
    })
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

/** An assertion function for one schema. It throws a SchemaError. */
export const asserts = <S extends Schema.Constraint>(
  schema: S,
  options?: SchemaAST.ParseOptions
): ((input: unknown) => asserts input is S["Type"]) => {
  const decode = Schema.decodeUnknownSync(Schema.toType(schema), options)
  return (input) => void decode(input)
}

export interface ListedIssue {
  readonly _tag:
    "Pointer" | "Unexpected" | "Missing" | "Composite" | "Refinement" | "Transformation" | "Type" | "Forbidden"
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string
}

/** Each issue of an error, with its path and the nearest of v3's tags. */
export const listIssues = (failure: Schema.SchemaError | SchemaIssue.Issue): Array<ListedIssue> => {
  const visit = (
    issue: SchemaIssue.Issue,
    path: ReadonlyArray<PropertyKey>,
    outer: ListedIssue["_tag"]
  ): Array<ListedIssue> => {
    if (issue._tag === "Pointer") return visit(issue.issue, [...path, ...issue.path], "Type")
    if (issue._tag === "Encoding")
      return visit(issue.issue, path, issue.issue._tag === "InvalidValue" ? "Transformation" : outer)
    if (issue._tag === "Composite" || (issue._tag === "AnyOf" && issue.issues.length > 0))
      return issue.issues.flatMap((inner) => visit(inner, path, outer))
    const tags: Partial<Record<string, ListedIssue["_tag"]>> = {
      MissingKey: "Missing",
      UnexpectedKey: "Unexpected",
      Filter: "Refinement",
      Forbidden: "Forbidden"
    }
    return SchemaIssue.makeFormatterStandardSchemaV1()(issue).issues.map(({ path: rest = [], message }) => ({
      _tag: tags[issue._tag] ?? outer,
      path: [...path, ...rest.map((step) => (typeof step === "object" ? step.key : step))],
      message
    }))
  }
  return visit(Schema.isSchemaError(failure) ? failure.issue : failure, [], "Type")
}

/** An issue as v3's `ArrayFormatter` listed it, for APIs that still send or receive that shape. */
export const ArrayFormatterIssue = Schema.Struct({
  _tag: Schema.Literals([
    "Pointer",
    "Unexpected",
    "Missing",
    "Composite",
    "Refinement",
    "Transformation",
    "Type",
    "Forbidden"
  ]),
  path: Schema.Array(PropertyKeyFromTagged),
  message: Schema.String
}).annotate({ identifier: "ArrayFormatterIssue" })
