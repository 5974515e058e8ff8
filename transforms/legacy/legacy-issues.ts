import {
  call,
  code,
  type Context,
  definitionOf,
  inTicks,
  isCall,
  keyOf,
  leftForAPerson,
  type Member,
  type Node,
  type NodeOf,
  onSyntax,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  renamed,
  table,
  type Use,
  withName
} from "../../src/kit/index.js"
import { writtenFor } from "./advice/examples.js"
import { defineLegacy, hiddenArguments } from "./old-api/define.js"
import { inOldPackage, oldCalleeOf } from "./old-api/names.js"
import { answersTransformation } from "./reading/failing-callbacks.js"
import { isIssueList, isParseError, issueOf, issueOfList, receivesParseError } from "./reading/parse-errors.js"
import { isBefore, mayBeBefore } from "./releases/release.js"

/** Outside a transformation's callback, whoever gets the failure still expects a ParseError. */
const failure = (issue: (content: Node) => Part, sinceIssues?: string): PlainRule => ({
  becomes:
    "In a transformation's callback, `ParseResult.fail(issue)`; elsewhere before 0.61, `Either.left(ParseResult.parseError(issue))`",
  rewrite: (use) => {
    const [content] = use.args
    if (sinceIssues !== undefined && !isBefore(use, sinceIssues)) return undefined
    if (!content) return hiddenArguments(use, "ParseResult.fail(issue)")
    const isError = sinceIssues !== undefined && (isParseError(content) || isBefore(use, "0.50"))
    return call("Either.left", isError ? content : call("ParseResult.parseError", issue(content)))
  }
})

const constructed = (name: string, args: (use: Use) => ReadonlyArray<Part> | undefined): PlainRule => ({
  becomes: inTicks(`new ParseResult.${name}(...)`),
  rewrite: (use) => {
    const parts = use.isCalled ? args(use) : undefined
    return parts ? call(`new ParseResult.${name}`, ...parts) : hiddenArguments(use, `new ParseResult.${name}(...)`)
  }
})

/** The old issues did not record the value at hand. */
const pointer = ({ args: [key, inner] }: Use): Array<Part> | undefined =>
  key && inner && [key, "undefined", isIssueList(inner) ? issueOfList(inner) : inner]

const composite = ({ args }: Use): ReadonlyArray<Part> | undefined => (args.length >= 3 ? args : undefined)

const reshaped = leftForAPerson({
  message: "This kind of issue changed its shape or is gone.",
  fix: "Use `Pointer` for a key or an index, and `Composite` for several issues; see `ParseResult.ParseIssue`."
})

const stale = {
  message: "A ParseError now holds one `issue`, a tree, instead of a list of `errors`.",
  fix: "Use `error.issue`, or `ParseResult.ArrayFormatter.formatErrorSync(error)` for a list."
}

/** What a formatter or `fail` is given is an issue, so `.error` there is that of a ParseError or another issue. */
function isReadAsIssue(member: Member): boolean {
  const taker = parentOf(member)
  const owner = definitionOf(member.object)
  const isOpaque = owner.type === "Identifier" || keyOf(owner) === "left"
  return isOpaque && isCall(taker) && /\.(formatIssue\w*|fail)$/.test(oldCalleeOf(taker))
}

function errorField(node: Member | NodeOf<"ObjectProperty">, context: Context): Part | undefined {
  const key = keyOf(node)
  if ((key !== "error" && key !== "errors") || !mayBeBefore(context, "0.68")) return undefined
  if (node.type === "ObjectProperty") {
    const pattern = parentOf(node)
    if (pattern?.type !== "ObjectPattern" || !receivesParseError(pattern)) return undefined
    return key === "error" ? code`issue: ${node.value}` : context.manual(stale)
  }
  if (key === "errors") return isParseError(node.object) ? context.manual(stale) : undefined
  if (!isParseError(node.object) && !isReadAsIssue(node)) return undefined
  return patch(node, [[node.property, node.computed ? '"issue"' : "issue"]])
}

export default defineLegacy({
  id: "legacy-issues",
  summary: "Builds issues with ParseResult's classes, and reads a ParseError's issue",
  rules: {
    ...table("ParseResult", { "success succeed": "" }, (_, api) => ({
      becomes: "`ParseResult.succeed`; outside a transformation's callback before 0.61, `Either.right`",
      rewrite: (use) => {
        // The type of `succeed` now says that it may fail with an issue.
        if (!answersTransformation(use.node) && isBefore(use, "0.61")) return withName(use, "Either.right")
        return api === "ParseResult.succeed" ? undefined : withName(use, "ParseResult.succeed")
      }
    })),
    "ParseResult.fail": failure(issueOf, "0.61"),
    "ParseResult.failure": failure(issueOf),
    "ParseResult.failures": failure(issueOfList),
    "ParseResult.parseError": {
      becomes: "Before 0.59, its list of issues becomes one issue",
      example: writtenFor("0.54.1", "ParseResult.parseError([ParseResult.type(Schema.string.ast, 1)])._tag"),
      rewrite: (use) => {
        const [content] = use.args
        const isList = content && (isIssueList(content) || isBefore(use, "0.59"))
        return isList ? call(use.callee, issueOfList(content)) : undefined
      }
    },
    "ParseResult.try": {
      becomes: "Outside a transformation's callback before 0.61, `Either.try`",
      rewrite: (use) => (isBefore(use, "0.61") ? withName(use, "Either.try") : undefined)
    },
    "ParseResult.mapLeft": renamed("ParseResult.mapError"),
    "ParseResult.type": constructed("Type", ({ args }) => args),
    "ParseResult.refinement": constructed("Refinement", ({ args }) => args),
    "ParseResult.transform": constructed("Transformation", ({ args }) => args),
    "ParseResult.forbidden": constructed("Forbidden", ({ args }) => (args.length > 1 ? args : undefined)),
    ...table("ParseResult", { "key Key index Index": "Pointer" }, (to) => constructed(to, pointer)),
    ...table("ParseResult", { "typeLiteral TypeLiteral tuple Tuple TupleType": "Composite" }, (to) =>
      constructed(to, composite)
    ),
    "ParseResult.missing": {
      becomes: "`new ParseResult.Missing(...)`",
      rewrite: () => "new ParseResult.Missing(new AST.Type(AST.unknownKeyword))"
    },
    ...table("ParseResult", { "Missing Unexpected": "" }, () => ({
      becomes: "Before 0.68, a `manual` finding: its arguments changed",
      rewrite: (use) => (isBefore(use, "0.68") ? reshaped.rewrite(use) : undefined)
    })),
    ...table(
      "ParseResult",
      { "unexpected union Union unionMember member Member declaration Declaration": "" },
      () => reshaped
    )
  },
  types: {
    "ParseResult.ParseErrors": renamed("ParseResult.ParseIssue"),
    "ParseResult.Transform": renamed("ParseResult.Transformation"),
    "ParseResult.ParseResult": {
      becomes: "`Effect.Effect<A, ParseResult.ParseError>`",
      example: writtenFor("0.54.1", "ParseResult.ParseResult<string>"),
      rewrite: ({ args: [value] }) => value && code`Effect.Effect<${value}, ParseResult.ParseError>`
    },
    ...table(
      "ParseResult",
      { "Key Index TypeLiteral Tuple TupleType Union UnionMember Member Declaration": "" },
      () => reshaped
    ),
    "ParseResult.ParseIssue": {
      becomes: "Unchanged",
      differs: "Before 0.68 its members were others.",
      rewrite: (use) => (mayBeBefore(use, "0.68") ? void use.note("error-fields") : undefined)
    }
  },
  syntax: [
    onSyntax(["MemberExpression", "OptionalMemberExpression", "ObjectProperty"], {
      api: inOldPackage("ParseResult.ParseError.error"),
      becomes: "`.issue`; `.errors` outside a formatter is a `manual` finding",
      example: writtenFor(
        "0.66.16",
        "Either.mapLeft(Schema.decodeUnknownEither(Schema.String)(1), (failure) => failure.error._tag)"
      ),
      rewrite: errorField
    })
  ]
})
