import { Effect, Predicate, Schema, SchemaAST, SchemaIssue } from "effect"
import { intercepted } from "./intercepting"
import { PropertyKeyFromTagged } from "./scalars"

export interface ListedIssue {
  readonly _tag:
    "Pointer" | "Unexpected" | "Missing" | "Composite" | "Refinement" | "Transformation" | "Type" | "Forbidden"
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string
}

const tagFieldOf = (ast: SchemaAST.AST) =>
  SchemaAST.isObjects(ast)
    ? ast.propertySignatures.find(({ type }) => SchemaAST.isLiteral(type) && !SchemaAST.isOptional(type))
    : undefined

/** v4 lists only the members that it tried. v3 also listed the others, and pointed at a tag that matches none. */
const issuesOfMembers = (issue: SchemaIssue.AnyOf): ReadonlyArray<SchemaIssue.Issue> => {
  const tried = [...issue.issues]
  const members = issue.ast.types.map((type) => ({ type, wire: SchemaAST.toEncoded(type) }))
  const tags = members.flatMap(({ wire }) => tagFieldOf(wire) ?? [])
  const [tag] = tags
  const listed: Array<SchemaIssue.Issue> = []
  if (tag && tried.length === 0) {
    if (SchemaIssue.hasInput(issue) && !Predicate.isObjectKeyword(issue.input)) return []
    const values = tags.flatMap(({ name, type }) => (name === tag.name ? type : []))
    listed.push(new SchemaIssue.Pointer([tag.name], new SchemaIssue.InvalidType(new SchemaAST.Union(values))))
  }
  for (const { type, wire } of members) {
    if (tagFieldOf(wire)) {
      listed.push(...tried.splice(0, 1))
      continue
    }
    // Had such a member been tried, it would have matched.
    const isPlain =
      !type.checks && !type.encoding && !/^(Objects|Arrays|Union|Suspend|Declaration|TemplateLiteral)$/.test(type._tag)
    const untried = SchemaAST.isUnion(wire) ? new SchemaIssue.AnyOf(wire, []) : new SchemaIssue.InvalidType(wire)
    listed.push((isPlain ? undefined : tried.shift()) ?? untried)
  }
  return listed.concat(tried)
}

const partsOfIssue = (issue: SchemaIssue.Composite | SchemaIssue.AnyOf): ReadonlyArray<SchemaIssue.Issue> => {
  // v3 stopped at the first check of a value that failed.
  if (issue._tag === "Composite") return issue.issues[0]._tag === "Filter" ? [issue.issues[0]] : issue.issues
  return issue.issues.length === 0 && issue.ast.annotations?.["message"] ? [] : issuesOfMembers(issue)
}

/** Each issue of an error as v3 listed them, with its path and the nearest of v3's tags. */
export const listIssues = (failure: Schema.SchemaError | SchemaIssue.Issue): Array<ListedIssue> => {
  const visit = (
    issue: SchemaIssue.Issue,
    path: ReadonlyArray<PropertyKey>,
    outer: ListedIssue["_tag"]
  ): Array<ListedIssue> => {
    if (issue._tag === "Pointer") return visit(issue.issue, [...path, ...issue.path], "Type")
    if (issue._tag === "Encoding")
      return visit(issue.issue, path, issue.issue._tag === "InvalidValue" ? "Transformation" : outer)
    const parts = issue._tag === "Composite" || issue._tag === "AnyOf" ? partsOfIssue(issue) : []
    if (parts.length > 0) return parts.flatMap((inner) => visit(inner, path, outer))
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

/** `Schema.toStandardSchemaV1` with the issues of `listIssues`: one failed check per value, and the path of a wrong tag. */
export const standardSchemaV1 = <Type, Encoded>(
  schema: Schema.Codec<Type, Encoded>,
  parseOptions?: SchemaAST.ParseOptions
) =>
  Schema.toStandardSchemaV1(
    intercepted(
      schema,
      (parse) => (input, options) =>
        Effect.mapError(parse(input, { ...options, reportInput: true }), (issue) => {
          const [first, ...rest] = listIssues(issue).map(
            ({ path, message }) => new SchemaIssue.Pointer(path, new SchemaIssue.InvalidValue({ message }))
          )
          return first ? new SchemaIssue.Composite(schema.ast, [first, ...rest]) : issue
        })
    ),
    { parseOptions }
  )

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
