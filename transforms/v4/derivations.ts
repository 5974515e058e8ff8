import {
  call,
  code,
  defineTransform,
  keyOf,
  leftForAPerson,
  literalOf,
  type Node,
  objectLiteral,
  renamed,
  table,
  withName
} from "../../src/kit/index.js"
import { helperIfFaithful, helperOr } from "../effect/helpers/faithful.js"
import { optionIn } from "../effect/shapes/api-shapes.js"
import { anyWithin, type Shape } from "../effect/shapes/shape.js"
import { shapeOrUnknown } from "../effect/shapes/shapes.js"
import { comparedByEqual, publishedAsJsonSchema } from "./advice/sites.js"
import { reviewAllErrors, stacksChecks } from "./checking/all-errors.js"
import { callsBehind } from "./checking/lineage.js"

const jsonSchemaGap =
  "The document differs: a string branch for `Number`, `null` for `optional`, `AEncoded` for a class `A`, half the `minLength` for text, and no `pattern` for a regex without the `u` flag."
const compareDocuments = {
  message: jsonSchemaGap,
  fix: "Compare the document with the one that v3 made.",
  oncePerDeclaration: true
}
const prettyGap = "The text differs in spacing and quotes."

const otherIssues =
  "v4 lists every check of a value that fails, and of a union only the members that it tried, with no path for a wrong tag."
const isListedOtherwise = ({ form, key, hasRenamedKeys }: Shape): boolean =>
  hasRenamedKeys === true || form === "union" || form === "unknown" || key === "optional" || key === "transformed"
const listsOtherIssues = (schema: Node | undefined): boolean =>
  anyWithin(shapeOrUnknown(schema), isListedOtherwise) || callsBehind(schema).some(stacksChecks)

const arbitrary = {
  message: "v4 does not use fast-check: `Arbitrary.schema(S)` gives the library's own generator.",
  fix: "Use `Arbitrary.schema(S)` with `Arbitrary.sampleEffect` or `Arbitrary.checkEffect`."
}
const jsonSchemaTypes = {
  message: "v4 has one loose type for JSON Schema.",
  fix: "Use `JsonSchema.JsonSchema`, or the types of a JSON Schema package."
}

export default defineTransform({
  id: "derivations",
  kind: "restructure",
  summary: "Moves what is derived from a schema: JSON Schema, Standard Schema, formatters, equivalences",
  rules: {
    "Schema.equivalence": renamed("Schema.toEquivalence", { example: 'Schema.equivalence(Schema.String)("a", "a")' }),
    "Schema.standardSchemaV1": {
      becomes:
        "`Schema.toStandardSchemaV1`, with the options under `parseOptions`. `SchemaCompat.standardSchemaV1` for a schema whose issues v4 lists differently",
      example: 'Schema.standardSchemaV1(User, { onExcessProperty: "error" })',
      rewrite: (use) => {
        const [schema, options] = use.args
        for (const note of ["error-text", "all-errors"]) use.note(note)
        if (literalOf(optionIn(options, "errors")) !== "first") reviewAllErrors(use, schema)
        const helper = listsOtherIssues(schema) && helperIfFaithful(use, "standardSchemaV1", otherIssues)
        if (helper) return withName(use, helper)
        return schema && options
          ? call("Schema.toStandardSchemaV1", schema, code`{ parseOptions: ${options} }`)
          : withName(use, "Schema.toStandardSchemaV1")
      }
    },
    "Pretty.make": {
      becomes: "`Schema.toFormatter`",
      differs: prettyGap,
      example: "Pretty.make(Schema.Number)(1)",
      rewrite: (use) => {
        use.review({
          message: prettyGap,
          fix: "Update snapshots, and code that reads the text.",
          oncePerDeclaration: true
        })
        return withName(use, "Schema.toFormatter")
      }
    },
    "JSONSchema.make": {
      becomes: "`SchemaCompat.toJsonSchema`, which gives one draft-07 schema with closed objects",
      differs: jsonSchemaGap,
      example: "JSONSchema.make(Schema.String)",
      rewrite: (use) => {
        use.note("json-schema")
        if (use.args.length > 1)
          return use.manual({
            message: "v4 has no `target` option.",
            fix: "Call `Schema.toJsonSchemaDocument(S)`, and convert it with one of `JsonSchema.toDocument*`."
          })
        const name = helperOr(use, "toJsonSchema")
        use.review(compareDocuments)
        return name && withName(use, name)
      }
    },
    "JSONSchema.fromAST": {
      becomes: "`SchemaCompat.jsonSchemaFromAST`, if only `definitions` and `topLevelReferenceStrategy` are given",
      differs: jsonSchemaGap,
      example: "JSONSchema.fromAST(Schema.String.ast, { definitions: {} })",
      rewrite: (use) => {
        use.note("json-schema")
        const isCovered = objectLiteral(use.args[1])?.properties.every((entry) =>
          /^(definitions|topLevelReferenceStrategy)$/.test(keyOf(entry) ?? "")
        )
        const advice = {
          message: "v4 makes JSON Schema from a schema, and returns the definitions beside it.",
          fix: "Use `Schema.toJsonSchemaDocument(schema)`."
        }
        const helper = isCovered ? helperOr(use, "jsonSchemaFromAST", { differs: advice.message }) : use.manual(advice)
        if (helper !== undefined) use.review(compareDocuments)
        return helper && withName(use, helper)
      }
    },
    "Pretty.match": leftForAPerson({
      message: "v4 has no table of formatters.",
      fix: "Use the `onBefore` option of `Schema.toFormatter`."
    }),
    "Schema.format": leftForAPerson({
      message: "v4 cannot describe a schema as text.",
      fix: "Use its `identifier` annotation: `SchemaAST.resolveIdentifier(schema.ast)`."
    }),
    ...table("Arbitrary", { "make makeLazy": arbitrary }, leftForAPerson)
  },
  syntax: [publishedAsJsonSchema, comparedByEqual],
  types: {
    "Pretty.Pretty": renamed("Formatter.Formatter", { example: "Pretty.Pretty<string>" }),
    "Pretty.PrettyAnnotation": leftForAPerson({
      message: "v4 has no `pretty` annotation.",
      fix: "Use `Schema.Annotations.ToFormatter.Declaration`."
    }),
    ...table(
      "Arbitrary",
      { "LazyArbitrary ArbitraryGenerationContext ArbitraryAnnotation": arbitrary },
      leftForAPerson
    ),
    ...table("JSONSchema", { "JsonSchema7 JsonSchema7Root": "JsonSchema.JsonSchema" }, (to, api) =>
      renamed(to, { example: api, differs: "The type is loose: every key is `unknown`." })
    ),
    ...table(
      "JSONSchema",
      {
        [`JsonSchemaAnnotations ${"Never Any Unknown Void object empty Ref Null String Numeric Number Integer Boolean Array Enum Enums AnyOf Object".replace(/\w+/g, "JsonSchema7$&")}`]:
          jsonSchemaTypes
      },
      leftForAPerson
    )
  }
})
