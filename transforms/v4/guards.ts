import {
  call,
  calleeApiOf,
  constantOf,
  defineTransform,
  isCall,
  type Node,
  objectLiteral,
  onSyntax,
  parentOf,
  type PlainRule,
  withName
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { dialect } from "../effect/versions/evidence.js"
import { callsOfResult } from "./outcomes/runners.js"

/** Whether the guard that `made` gives is called with options of its own. */
const isGivenOptions = (made: Node): boolean => callsOfResult(made).some((call) => call.arguments.length === 2)

const is = (api: string): PlainRule => ({
  becomes: "`Schema.is`; with parse options `SchemaCompat.is`, or `SchemaCompat.guard` if a call of the guard has them",
  differs:
    "In types only: v4's guard narrows to the input's type and the schema's together, so a union can narrow differently.",
  example: `${api}(User, { onExcessProperty: "error" })({ name: "a", age: 1, extra: 1 })`,
  rewrite: (use) => {
    const name = isGivenOptions(use.node) ? "guard" : use.args.length > 1 ? "is" : undefined
    if (name === undefined) return api === "Schema.is" ? undefined : withName(use, "Schema.is")
    const helper = helperOr(use, name, { differs: "v4's `is` ignores parse options." })
    return helper && withName(use, helper)
  }
})

const asserts = (api: string): PlainRule => ({
  becomes: "`SchemaCompat.asserts`, or `Schema.asserts(schema, input)` where it is called at once",
  example: `typeof ${api}(User)`,
  rewrite: (use) => {
    const isNewForm =
      use.args.length === 2 &&
      parentOf(use.node)?.type === "ExpressionStatement" &&
      !dialect.isOldForm(api, use.node, false) &&
      !objectLiteral(use.args[1])
    const helper = isNewForm
      ? undefined
      : helperOr(use, "asserts", { differs: "v4's `asserts` takes the input as well, and throws at once without it." })
    return helper && withName(use, helper)
  }
})

export default defineTransform({
  id: "guards",
  kind: "restructure",
  summary: "Keeps is with parse options, and asserts as a function of the input",
  rules: Object.fromEntries(
    ["Schema", "ParseResult"].flatMap((module) => [
      [`${module}.is`, is(`${module}.is`)],
      [`${module}.asserts`, asserts(`${module}.asserts`)]
    ])
  ),
  syntax: [
    onSyntax(["CallExpression"], {
      api: "Schema.is",
      becomes: "A `manual` finding for parse options given to a guard that another file made",
      isCertain: true,
      when: ({ callee, arguments: args }) =>
        args.length === 2 &&
        /^(Schema|ParseResult)\.is$/.test(calleeApiOf(constantOf(callee)) ?? "") &&
        !isGivenOptions(constantOf(callee)),
      rewrite: (_, use) =>
        use.manual({
          message: "v4's guard ignores parse options.",
          fix: "Test `Option.isSome(Schema.decodeUnknownOption(Schema.toType(S), options)(input))`."
        })
    }),
    onSyntax(["CallExpression"], {
      api: "Schema.asserts",
      becomes: "`Schema.asserts(schema, input)`",
      isCertain: true,
      when: ({ callee, arguments: args }) =>
        isCall(callee) &&
        callee.arguments.length === 1 &&
        args.length === 1 &&
        calleeApiOf(callee) === "Schema.asserts",
      rewrite: ({ callee, arguments: args }, use) => {
        use.note("constructors")
        return isCall(callee) ? call("Schema.asserts", ...callee.arguments, ...args) : undefined
      }
    })
  ]
})
