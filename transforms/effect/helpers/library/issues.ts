import { Effect, Predicate, Schema, SchemaAST, SchemaIssue } from "effect"
import { intercepted } from "./intercepting"
import { PropertyKeyFromTagged } from "./scalars"

export interface ListedIssue {
  readonly _tag:
    "Pointer" | "Unexpected" | "Missing" | "Composite" | "Refinement" | "Transformation" | "Type" | "Forbidden"
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string
}

const membersOf = (ast: SchemaAST.AST): ReadonlyArray<SchemaAST.AST> =>
  SchemaAST.isUnion(ast) && !ast.checks && !ast.encoding && !ast.annotations?.["message"]
    ? ast.types.flatMap(membersOf)
    : [ast]

/** The first field or element that has one fixed value. */
const tagOf = (member: SchemaAST.AST) => {
  const wire = SchemaAST.toEncoded(member)
  const inner = SchemaAST.isDeclaration(wire) && wire.annotations?.["intercepts"] ? wire.typeParameters[0] : wire
  const parts: ReadonlyArray<{ readonly name: PropertyKey; readonly type: SchemaAST.AST }> =
    inner?._tag === "Objects"
      ? inner.propertySignatures
      : inner?._tag === "Arrays"
        ? inner.elements.map((type, name) => ({ name, type }))
        : []
  return parts.find(({ type }) => (SchemaAST.isLiteral(type) || SchemaAST.isNull(type)) && !SchemaAST.isOptional(type))
}

const triedIn = (issue: SchemaIssue.Issue): ReadonlyArray<SchemaIssue.Issue> =>
  issue._tag === "AnyOf" && membersOf(issue.ast)[0] !== issue.ast ? issue.issues.flatMap(triedIn) : [issue]

/** v4 lists only the members that it tried. v3 also listed the others, and pointed at a tag that matches none. */
const issuesOfMembers = (issue: SchemaIssue.AnyOf): ReadonlyArray<SchemaIssue.Issue> => {
  const members = issue.ast.types.flatMap(membersOf)
  const tried = issue.issues
    .flatMap(triedIn)
    .map((own) => ({ own, member: members.find((ast) => "ast" in own && own.ast === ast) }))
  const take = (test: (member: SchemaAST.AST | undefined) => boolean) => {
    const index = tried.findIndex(({ member }) => test(member))
    return index < 0 ? undefined : tried.splice(index, 1)[0]?.own
  }
  const tags = members.flatMap((member) => tagOf(member) ?? [])
  const matched = tried.filter(({ member }) => member && tagOf(member)).map(({ own }) => own)
  // A member that wraps another schema fails in that one's name.
  const others = members
    .filter((member) => !tagOf(member))
    .map(
      (member) =>
        take((found) => found === member) ??
        (/^(Suspend|Declaration)$/.test(member._tag) ? take((found) => !found) : undefined) ??
        new SchemaIssue.InvalidType(SchemaAST.toEncoded(member))
    )
  matched.push(...tried.filter(({ member }) => !member).map(({ own }) => own))
  if (matched.length > 0 || tags.length === 0) return [...matched, ...others]
  if (SchemaIssue.hasInput(issue) && !Predicate.isObjectKeyword(issue.input))
    return [new SchemaIssue.InvalidType(issue.ast), ...others]
  const wrongTags = [...new Set(tags.map(({ name }) => name))].map((key) => {
    const values = tags.flatMap(({ name, type }) => (name === key ? type : []))
    return new SchemaIssue.Pointer([key], new SchemaIssue.InvalidType(new SchemaAST.Union(values)))
  })
  return [...wrongTags, ...others]
}

/** The key under which a field came in. `Schema.encodeKeys` reports a failed conversion under the field's own name. */
const wireKeyOf = (struct: SchemaAST.AST, key: PropertyKey): PropertyKey => {
  const wire = struct.encoding?.[0].to
  if (struct._tag !== "Objects" || wire?._tag !== "Objects") return key
  const fields = struct.propertySignatures
  const isRenaming =
    wire.propertySignatures.length === fields.length &&
    fields.every(({ type }, index) => wire.propertySignatures[index]?.type === SchemaAST.toEncoded(type))
  return (isRenaming ? wire.propertySignatures[fields.findIndex(({ name }) => name === key)]?.name : undefined) ?? key
}

const relocated = (issue: SchemaIssue.Issue, owner: SchemaAST.AST): SchemaIssue.Issue => {
  const key = issue._tag === "Pointer" ? issue.path[0] : undefined
  if (issue._tag !== "Pointer" || key === undefined) return issue
  // v4's Option, sets and maps add a step such as "value" or "entries".
  return new SchemaIssue.Pointer(
    [...(SchemaAST.isDeclaration(owner) ? [] : [wireKeyOf(owner, key)]), ...issue.path.slice(1)],
    issue.issue
  )
}

const partsOfIssue = (issue: SchemaIssue.Composite | SchemaIssue.AnyOf): ReadonlyArray<SchemaIssue.Issue> => {
  if (issue._tag === "AnyOf")
    return issue.issues.length === 0 && issue.ast.annotations?.["message"] ? [] : issuesOfMembers(issue)
  // v3 stopped at the first check of a value that failed.
  return issue.issues[0]._tag === "Filter" ? [issue.issues[0]] : issue.issues.map((part) => relocated(part, issue.ast))
}

const listedTags: Partial<Record<string, ListedIssue["_tag"]>> = {
  MissingKey: "Missing",
  UnexpectedKey: "Unexpected",
  Filter: "Refinement",
  Forbidden: "Forbidden",
  Refinement: "Refinement",
  Transformation: "Transformation",
  Composite: "Composite",
  Type: "Type"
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
    const kind = issue._tag === "InvalidValue" ? String(issue.annotations?.["listedAs"]) : issue._tag
    // What a conversion made is of the wrong type only if it is an Invalid Date, which a filter rejected in v3.
    const fallback = issue._tag === "InvalidType" && issue.ast.encoding ? "Refinement" : outer
    return SchemaIssue.makeFormatterStandardSchemaV1()(issue).issues.map(({ path: rest = [], message }) => ({
      _tag: listedTags[kind] ?? fallback,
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
