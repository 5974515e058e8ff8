import {
  Array as Arrays,
  Effect,
  Option,
  Schema,
  SchemaAST,
  SchemaGetter,
  SchemaIssue,
  SchemaTransformation
} from "effect"
import { intercepted } from "./intercepting"
import { withMessage } from "./parsing"

/** Fixed text, or a function that is called on each failure. */
export type Message = string | ((issue: { readonly actual: unknown }) => string)

/** `listedAs` is the tag that `listIssues` gives it. */
const complaint = (message: Message, actual: unknown, listedAs: string) =>
  new SchemaIssue.InvalidValue({ message: typeof message === "string" ? message : message({ actual }), listedAs })

const withParts = <S extends Schema.Top>(
  schema: S,
  parts: Partial<Pick<SchemaAST.AST, "annotations" | "checks" | "encoding">>
): S["Rebuild"] => schema.rebuild(Object.assign(Object.create(Object.getPrototypeOf(schema.ast)), schema.ast, parts))

const withLastCheck = <S extends Schema.Top>(
  schema: S,
  change: (check: SchemaAST.Filter<unknown>) => SchemaAST.Filter<unknown>
) =>
  withParts(schema, {
    checks:
      schema.ast.checks &&
      Arrays.modifyLastNonEmpty(schema.ast.checks, (check) => (check._tag === "Filter" ? change(check) : check))
  })

const lastStepOf = (ast: SchemaAST.AST, issue: SchemaIssue.Issue) => {
  if (ast.checks) return "Refinement"
  if (ast.encoding) return "Transformation"
  return issue._tag === "InvalidType" ||
    SchemaAST.isTemplateLiteral(ast) ||
    (SchemaAST.isDeclaration(ast) && issue._tag === "InvalidValue")
    ? "Type"
    : "Composite"
}

/** A `message` annotation that is added later takes over, as it would on any schema. */
const replacingIssue = <S extends Schema.Top>(
  schema: S,
  message: Message,
  test: (issue: SchemaIssue.Issue) => boolean
) =>
  intercepted(schema, (parse, inner, self) => (input, options) => {
    const later = self.annotations?.["message"]
    return Effect.mapError(parse(input, options), (issue) =>
      test(issue) ? complaint(typeof later === "string" ? later : message, input, lastStepOf(inner, issue)) : issue
    )
  })

/** A value of the wrong type, or a failure that an earlier message has worded. */
const isOwnFailure = (issue: SchemaIssue.Issue): boolean => {
  if (issue._tag === "InvalidValue") return issue.annotations?.["listedAs"] !== undefined
  if (issue._tag === "Composite") return SchemaAST.isTemplateLiteral(issue.ast)
  return issue._tag === "InvalidType" || (issue._tag === "AnyOf" && issue.issues.length === 0)
}

const withLinkMessage = (link: SchemaAST.Link, message: Message) => {
  if (link.transformation._tag !== "Transformation") return link
  const [decode, encode] = [link.transformation.decode, link.transformation.encode]
  const failing = (getter: typeof decode) =>
    SchemaGetter.transformOptionalEffect((input: Option.Option<unknown>, options) =>
      Effect.mapError(SchemaGetter.run(getter, input, options), () =>
        complaint(message, Option.getOrUndefined(input), "Transformation")
      )
    )
  return new SchemaAST.Link(link.to, new SchemaTransformation.Transformation(failing(decode), failing(encode)))
}

/** Whether the schema's checks all came with the target of its conversion. */
const endsInConversion = (schema: Schema.Top): boolean => {
  if (!schema.ast.encoding || !schema.ast.checks) return schema.ast.encoding !== undefined
  const inner = "to" in schema ? schema.to : "schema" in schema ? schema.schema : undefined
  return Schema.isSchema(inner) && inner.ast.checks === schema.ast.checks && ("to" in schema || endsInConversion(inner))
}

const failedCheckOf = (issue: SchemaIssue.Issue): unknown => {
  if (issue._tag === "Encoding") return failedCheckOf(issue.issue)
  return issue._tag === "Composite" && issue.issues[0]._tag === "Filter" ? issue.issues[0].filter : undefined
}

/** The message for a failure of the schema's last step: its conversion, its last check, or else its type. `annotate` misses a conversion, and takes no function. */
export const ownMessage =
  (message: Message) =>
  <S extends Schema.Top>(schema: S): S["Rebuild"] => {
    const { ast } = schema
    if (ast.encoding && endsInConversion(schema)) {
      const encoding = Arrays.modifyLastNonEmpty(ast.encoding, (link) => withLinkMessage(link, message))
      const reworded = withParts(schema, { encoding })
      // A built-in such as `Schema.Date` rejects what its conversion made of bad text.
      if (
        !SchemaAST.isDeclaration(ast) ||
        ast.checks ||
        ast.annotations?.["message"] ||
        ast.annotations?.["intercepts"]
      )
        return reworded
      if (typeof message === "string")
        return withParts(schema, { encoding, annotations: { ...ast.annotations, message } })
      return schema.rebuild(replacingIssue(reworded, message, (issue) => issue._tag === "InvalidType").ast)
    }
    const last = ast.checks?.[ast.checks.length - 1]
    // v4 does not show the annotation for text that does not match a template.
    if (typeof message === "string" && (last || !SchemaAST.isTemplateLiteral(ast))) return schema.annotate({ message })
    if (!last || typeof message === "string") return replacingIssue(schema, message, isOwnFailure)
    // Only around the whole schema is the input still as it came.
    if (message.length > 0 && (ast.encoding || SchemaAST.isDeclaration(ast)))
      return replacingIssue(schema, message, (issue) => failedCheckOf(issue) === last)
    return withLastCheck(schema, (check) => withMessage(check, message))
  }

/** One message in place of whatever fails in this schema. */
export const overrideMessage =
  (message: Message) =>
  <S extends Schema.Top>(schema: S): S["Rebuild"] => {
    const { ast } = schema
    if (typeof message !== "string" || ast.encoding || !(SchemaAST.isString(ast) || SchemaAST.isNumber(ast)))
      return replacingIssue(schema, message, () => true)
    const checks =
      ast.checks &&
      Arrays.map(ast.checks, (check) => (check._tag === "Filter" ? check.abort() : check).annotate({ message }))
    return withParts(schema, { annotations: { ...ast.annotations, message }, checks })
  }

/** Has the last check fail on NaN and an Invalid Date too. To v4's upper bounds, they are less than anything. */
export const rejectNaN = <S extends Schema.Top>(schema: S): S["Rebuild"] =>
  withLastCheck(schema, (check) =>
    Schema.makeFilter(
      (n, ast, options) => !Number.isNaN(Number(n)) && (check.run(n, ast, options) ?? true),
      check.annotations,
      check.aborted
    )
  )

/** Keeps later checks from a value that this schema rejects. With `errors: "all"`, v4 would run them on it. */
export const stopOnFailure = <S extends Schema.Top>(schema: S): S["Rebuild"] =>
  withParts(schema, {
    checks:
      schema.ast.checks && Arrays.map(schema.ast.checks, (check) => (check._tag === "Filter" ? check.abort() : check))
  })
