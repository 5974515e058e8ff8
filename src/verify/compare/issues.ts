// What a rejection says, in a form that is the same for both versions.
import type { ParseResult, SchemaAST } from "effect-v3"
import type { SchemaIssue } from "effect-v4"
import { attempt } from "../common/errors.js"
import { write } from "./content.js"
import type { V3, V4 } from "./library.js"

export interface Complaint {
  /** Such as `["lines"][0]`; empty for the whole input. */
  readonly place: string
  readonly message: string
}

export interface Issues {
  readonly places: ReadonlyArray<string>
  /** Put off, because wording every issue is slow. */
  readonly complaints: () => ReadonlyArray<Complaint>
  /** Effect 3: the messages that a schema gave itself, and whether by an annotation. */
  readonly stated: ReadonlyArray<{ readonly message: string; readonly isAnnotated: boolean }>
  /** Effect 3: the messages of union members that are of another type than the input. */
  readonly ofOtherMembers: ReadonlyArray<string>
  /** Effect 4: the places of unions that tried no member, as none has the input's type or tag. */
  readonly untried: ReadonlyArray<string>
}

type Path = ReadonlyArray<PropertyKey>

export const placeOf = (path: Path): string =>
  path.map((key) => `[${write(typeof key === "string" && /^\d{1,9}$/.test(key) ? Number(key) : key)}]`).join("")

/** `Schema.Data`, whose values are plain ones in effect 4. */
export const isDataType = ({ annotations }: Partial<Pick<SchemaAST.AST, "annotations">>): boolean =>
  String(annotations?.[Symbol.for("effect/annotation/Description")]).startsWith("Data<")

export function v3Issues({ ParseResult, SchemaAST }: V3, root: ParseResult.ParseIssue): Issues {
  const places: Array<string> = []
  const stated: Array<Issues["stated"][number]> = []
  const ofOtherMembers: Array<string> = []

  function annotated(issue: Exclude<ParseResult.ParseIssue, { _tag: "Pointer" | "Unexpected" }>): Array<string> {
    const id = issue._tag === "Missing" ? SchemaAST.MissingMessageAnnotationId : SchemaAST.MessageAnnotationId
    const annotation = issue.ast.annotations[id] as ((issue: unknown) => string | { message?: unknown }) | undefined
    if (!annotation) return []
    const formatted = (): Array<string> => ParseResult.ArrayFormatter.formatIssueSync(issue).map((one) => one.message)
    return attempt(() => annotation(issue))
      .map((result) => (typeof result === "string" ? result : result.message))
      .flatMap((message) => (typeof message === "string" ? [message] : viaEffect(issue, formatted)))
  }

  /** `member`: the messages on the way down from a union, while that way stays at the union's place. */
  function visit(issue: ParseResult.ParseIssue, path: Path, member?: ReadonlyArray<string>): void {
    if (issue._tag === "Pointer") return visit(issue.issue, path.concat(issue.path))
    const messages = issue._tag === "Unexpected" ? [] : annotated(issue)
    stated.push(...messages.map((message) => ({ message, isAnnotated: true })))
    const inner = member && [...member, ...messages]
    if (issue._tag === "Composite") {
      for (const one of [issue.issues].flat()) visit(one, path, issue.ast._tag === "Union" ? [] : undefined)
    } else if (issue._tag === "Refinement" || issue._tag === "Transformation") {
      visit(issue.issue, path, issue.kind === "From" || issue.kind === "Encoded" ? inner : undefined)
    } else {
      if (issue._tag !== "Type" || !isDataType(issue.ast)) places.push(placeOf(path))
      ofOtherMembers.push(...(inner ?? []))
      if (issue.message !== undefined) stated.push({ message: issue.message, isAnnotated: false })
    }
  }

  visit(root, [])
  const complaints = (): Array<Complaint> =>
    attempt(() => ParseResult.ArrayFormatter.formatIssueSync(root))
      .flat()
      .map(({ path, message }) => ({ place: placeOf(path), message }))
  return { places, complaints, stated, ofOtherMembers, untried: [] }
}

/** A message that an effect gives is left to the formatter, where that cannot pick an inner one instead. */
function viaEffect(issue: ParseResult.ParseIssue, formatted: () => Array<string>): Array<string> {
  const isInnermost = "kind" in issue ? /^(Predicate|Transformation)$/.test(issue.kind) : issue._tag !== "Composite"
  return isInnermost ? attempt(formatted).flat() : []
}

export function v4Issues({ SchemaIssue }: V4, root: SchemaIssue.Issue): Issues {
  const places: Array<string> = []
  const untried: Array<string> = []
  function visit(issue: SchemaIssue.Issue, path: Path): void {
    if (issue._tag === "Pointer") return visit(issue.issue, [...path, ...issue.path])
    const inner = "issues" in issue ? issue.issues : "issue" in issue ? [issue.issue] : []
    for (const one of inner) visit(one, path)
    if (inner.length === 0) places.push(placeOf(path))
    if (inner.length === 0 && issue._tag === "AnyOf") untried.push(placeOf(path))
  }
  visit(root, [])
  const complaints = (): Array<Complaint> =>
    attempt(() => SchemaIssue.makeFormatterStandardSchemaV1()(root).issues)
      .flat()
      .map(({ path = [], message }) => ({ place: placeOf(path as Path), message: String(message) }))
  return { places, complaints, stated: [], ofOtherMembers: [], untried }
}
