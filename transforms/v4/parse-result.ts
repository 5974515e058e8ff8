import {
  array,
  call,
  calleeApiOf,
  closest,
  code,
  constantOf,
  defineTransform,
  definitionOf,
  descendantsOf,
  inTicks,
  isCall,
  isMember,
  isNamed,
  keyOf,
  leftForAPerson,
  type Node,
  object,
  objectLiteral,
  onSyntax,
  type Part,
  patch,
  type PlainRule,
  propertyOf,
  receiver,
  renamed,
  table,
  type Use,
  valueOf,
  withName
} from "../../src/kit/index.js"
import { helperIfFaithful, helperOr } from "../effect/helpers/faithful.js"
import { shapeOf } from "../effect/shapes/shapes.js"
import { issueRead, stockWordingMatched } from "./advice/error-reads.js"
import { borrowedMessage } from "./annotating/borrowed.js"
import { isTypeOfMessageIssue } from "./annotating/issue-parameter.js"
import { keepingFirst, keptParameters } from "./outcomes/callbacks.js"
import { outcomes, outcomeUsedAsEither } from "./outcomes/eithers.js"

const effects = {
  map: "map",
  flatMap: "flatMap",
  mapError: "mapError",
  mapBoth: "mapBoth",
  orElse: "catch"
}

const notAnIssue = {
  message: "v4's issues are built and nested differently.",
  fix: "Use the classes of `SchemaIssue`; `new SchemaIssue.InvalidValue({ message })` suits most failures."
}

const issue = (name: string): PlainRule => ({
  becomes: inTicks(`new SchemaIssue.${name}({ message }, input)`),
  rewrite: (use) => {
    const [ast, input, message] = use.args
    if (!use.isCalled || !input) return use.manual(notAnIssue)
    const text = (name === "InvalidValue" ? borrowedMessage(ast, use) : undefined) ?? message
    const annotations =
      text && object([text === message && isNamed(message, "message") ? text : code`message: ${text}`])
    return call(`new SchemaIssue.${name}`, annotations ?? "undefined", input)
  }
})

function constructs(node: Node): boolean {
  if (node.type === "NewExpression") return shapeOf(node.callee) !== undefined
  return (
    isCall(node) &&
    ((isMember(node.callee) && keyOf(node.callee) === "make" && shapeOf(node.callee.object) !== undefined) ||
      calleeApiOf(node.callee) === "Schema.asserts")
  )
}

/** Only the runners throw a SchemaError. */
function reviewCatch(use: Use): void {
  const clause = closest(use.node, (node) => node.type === "CatchClause")
  const attempt = clause && closest(clause, (node) => node.type === "TryStatement")
  if (attempt?.type !== "TryStatement" || !descendantsOf(attempt.block).some(constructs)) return
  use.review({
    message:
      "`make`, `new` and `asserts` now throw a plain Error with the issue in `.cause`, so this test misses them.",
    fix: "Also test `error instanceof Error && SchemaIssue.isIssue(error.cause)`."
  })
}

/** A formatter, called or passed on. `format` takes the error or issue. */
const formatter = (
  becomes: string,
  parameter: string,
  format: (value: Part, use: Use) => Part | undefined,
  isEffect: boolean
): PlainRule => ({
  becomes: inTicks(isEffect ? `Effect.succeed(${becomes})` : becomes),
  rewrite: (use) => {
    use.note("error-text")
    const [value] = use.args
    const text = format(value ? receiver(value) : parameter, use)
    const result = text && (isEffect ? code`Effect.succeed(${text})` : text)
    return value || !result ? result : code`(${parameter}) => ${result}`
  }
})

function listed(value: Part, use: Use, isError: boolean): Part {
  const helper = helperIfFaithful(
    use,
    "listIssues",
    "A Standard Schema issue has no `_tag`, and its `path` may be absent, and may hold `{ key }` objects."
  )
  return helper
    ? code`${helper}(${value})`
    : code`SchemaIssue.makeFormatterStandardSchemaV1()(${value}${isError ? ".issue" : ""}).issues`
}

const formatters = [true, false].flatMap((isEffect) => {
  const suffix = isEffect ? "" : "Sync"
  const listing = (isError: boolean, parameter: string): PlainRule => ({
    ...formatter(
      `SchemaCompat.listIssues(${parameter})`,
      parameter,
      (value, use) => listed(value, use, isError),
      isEffect
    ),
    differs: "An entry's `_tag` is the nearest match for v4's issue, and a union lists fewer issues."
  })
  return [
    [
      `ParseResult.TreeFormatter.formatError${suffix}`,
      formatter("error.message", "error", (error) => code`${error}.message`, isEffect)
    ],
    [
      `ParseResult.TreeFormatter.formatIssue${suffix}`,
      formatter(
        "SchemaIssue.makeFormatterDefault()(issue)",
        "issue",
        (value) => code`SchemaIssue.makeFormatterDefault()(${value})`,
        isEffect
      )
    ],
    [`ParseResult.ArrayFormatter.formatError${suffix}`, listing(true, "error")],
    [`ParseResult.ArrayFormatter.formatIssue${suffix}`, listing(false, "issue")]
  ] as const
})

const wholeFormatter = {
  message: "v4 has no formatter objects.",
  fix: "Use `SchemaIssue.makeFormatterDefault()` or `SchemaIssue.makeFormatterStandardSchemaV1()`."
}
const marker = { message: "v4 does not export the marker.", fix: "Test with `Schema.isSchemaError`." }

export default defineTransform({
  id: "parse-result",
  kind: "restructure",
  summary: "Replaces the ParseResult module: its effects, issues, error class and formatters",
  pullsIn: ["transformations", "declarations", "filters", "filter-effect"],
  rules: {
    ...outcomes,
    ...table("ParseResult", effects, (to) =>
      renamed(`Effect.${to}`, { differs: "The result is an Effect only; v3's was often an Either too." })
    ),
    ...Object.fromEntries(formatters),
    "ParseResult.Type": issue("InvalidValue"),
    "ParseResult.Forbidden": issue("Forbidden"),
    "ParseResult.Unexpected": {
      becomes: "`new SchemaIssue.InvalidValue({ message }, input)`",
      example: 'void new ParseResult.Unexpected(1, "odd")',
      rewrite: (use) => issue("InvalidValue").rewrite({ ...use, args: [use.node, ...use.args] })
    },
    "ParseResult.Missing": {
      becomes: "`new SchemaIssue.MissingKey(...)`",
      rewrite: ({ isCalled, args: [, message] }) =>
        isCalled
          ? call("new SchemaIssue.MissingKey", message ? code`{ messageMissingKey: ${message} }` : "undefined")
          : undefined
    },
    "ParseResult.Pointer": {
      becomes: "`new SchemaIssue.Pointer(path, issue)`",
      example: 'void new ParseResult.Pointer("a", 1, new ParseResult.Unexpected(1))',
      rewrite: ({ args: [path, , inner] }) => {
        if (!path || !inner) return undefined
        const written = constantOf(path).type
        return call(
          "new SchemaIssue.Pointer",
          written === "ArrayExpression" ? path : written.endsWith("Literal") ? array([path]) : code`[${path}].flat()`,
          inner
        )
      }
    },
    "ParseResult.Composite": {
      becomes: "`new SchemaIssue.Composite(Schema.Unknown.ast, issues)`",
      example: "void new ParseResult.Composite(User.ast, 1, new ParseResult.Unexpected(1))",
      rewrite: (use) => {
        const [, , issues] = use.args
        if (!issues) return use.manual(notAnIssue)
        const isOne = constantOf(issues).type === "NewExpression"
        return call("new SchemaIssue.Composite", "Schema.Unknown.ast", isOne ? array([issues]) : issues)
      }
    },
    "ParseResult.isParseError": {
      becomes: "`Schema.isSchemaError`",
      differs: "`make`, `new` and `asserts` throw a plain Error in v4. A `try` block that calls them is reported.",
      example: "ParseResult.isParseError(new Error())",
      rewrite: (use) => {
        reviewCatch(use)
        return withName(use, "Schema.isSchemaError")
      }
    },
    "ParseResult.ParseError": {
      becomes: "`Schema.SchemaError`",
      example: "new Error() instanceof ParseResult.ParseError",
      rewrite: (use) => {
        reviewCatch(use)
        const bag = objectLiteral(use.args[0])
        const inner = bag && propertyOf(bag, "issue")
        return use.isCalled ? inner && call("new Schema.SchemaError", valueOf(inner)) : "Schema.SchemaError"
      }
    },
    "ParseResult.parseError": {
      becomes: "`new Schema.SchemaError(issue)`",
      example: "ParseResult.isParseError(ParseResult.parseError(new ParseResult.Unexpected(1)))",
      rewrite: ({ args: [inner] }) =>
        inner ? call("new Schema.SchemaError", inner) : "(issue) => new Schema.SchemaError(issue)"
    },
    ...table(
      "ParseResult",
      {
        "Refinement Transformation isComposite": notAnIssue,
        "TreeFormatter ArrayFormatter": wholeFormatter,
        ParseErrorTypeId: marker,
        eitherOrUndefined: {
          message: "In v4 a parser's result is never an Either.",
          fix: "Use the `*Result` runners of `SchemaParser`."
        }
      },
      leftForAPerson
    )
  },
  syntax: [
    outcomeUsedAsEither,
    issueRead,
    stockWordingMatched,
    onSyntax(["ArrowFunctionExpression", "FunctionExpression", "FunctionDeclaration"], {
      api: "ast parameter",
      becomes: "Dropped from a function of the same file that only builds issues with it",
      when: (fn) => keptParameters(fn) < fn.params.length,
      rewrite: (fn) => patch(fn, keepingFirst(keptParameters(fn), fn.params))
    }),
    onSyntax(["CallExpression"], {
      api: "ast parameter",
      becomes: "Dropped from the calls of that function",
      when: ({ callee, arguments: args }) =>
        args.length > 1 && callee.type === "Identifier" && keptParameters(definitionOf(callee)) < args.length,
      rewrite: (node) => patch(node, keepingFirst(keptParameters(definitionOf(node.callee)), node.arguments))
    })
  ],
  types: {
    ...table(
      "ParseResult",
      {
        ParseError: "Schema.SchemaError",
        Type: "SchemaIssue.InvalidValue",
        Forbidden: "SchemaIssue.Forbidden",
        Pointer: "SchemaIssue.Pointer"
      },
      (to, api) => renamed(to, { example: api })
    ),
    "ParseResult.ParseIssue": {
      becomes: "`SchemaIssue.Issue`, or `{ readonly actual: unknown }` for a message function that reads only that",
      example: "ParseResult.ParseIssue",
      rewrite: ({ node }) => (isTypeOfMessageIssue(node) ? "{ readonly actual: unknown }" : "SchemaIssue.Issue")
    },
    "ParseResult.ArrayFormatterIssue": {
      becomes: "`SchemaCompat.ListedIssue`",
      example: "ParseResult.ArrayFormatterIssue",
      rewrite: (use) => helperOr(use, "ListedIssue", { differs: "v4 lists issues in the Standard Schema format." })
    },
    ...table(
      "ParseResult",
      {
        "Composite Refinement Transformation Unexpected Missing SingleOrNonEmpty Path": notAnIssue,
        ParseResultFormatter: wholeFormatter,
        ParseErrorTypeId: marker,
        "DecodeUnknown DeclarationDecodeUnknown": {
          message: "v4 does not name the type of a parser.",
          fix: "Write `(input: unknown, options?: SchemaAST.ParseOptions) => Effect.Effect<A, SchemaIssue.Issue, R>`."
        }
      },
      leftForAPerson
    )
  }
})
