import {
  call,
  code,
  constant,
  defineTransform,
  objectLiteral,
  objectOf,
  onSyntax,
  patch,
  piped,
  quoted,
  renamed,
  table,
  withName
} from "../../src/kit/index.js"
import { optionIn } from "../effect/shapes/api-shapes.js"
import { shapeOf, shapeOrUnknown, subjectOf } from "../effect/shapes/shapes.js"
import { appliedTo, nameOf } from "./checking/lineage.js"
import { asTarget } from "./checking/not-a-number.js"
import { projections } from "./structure/projections.js"

export default defineTransform({
  id: "simple-renames",
  kind: "rename",
  summary: "Renames the APIs that kept their meaning: typeSchema, compose, parseJson and others",
  rules: {
    ...table("Schema", { Object: "ObjectKeyword", JsonNumber: "Finite" }, (to, api) => constant(`Schema.${to}`, api)),
    "Schema.NonNegativeInt": {
      ...constant("Schema.Natural", "Schema.NonNegativeInt"),
      // A message goes to the last check, and `Natural` has them the other way round.
      rewrite: ({ node }) =>
        appliedTo(node)
          .slice(0, 1)
          .some((link) => /^(annotations|annotate|brand)$/.test(nameOf(link)) && optionIn(link.args.at(-1), "message"))
          ? "Schema.Number.check(Schema.isGreaterThanOrEqualTo(0), Schema.isInt())"
          : "Schema.Natural"
    },
    "Schema.asSchema": renamed("Schema.revealCodec", { example: "Schema.asSchema(User)" }),
    "Schema.Enums": renamed("Schema.Enum", { example: "Schema.Enums({ Low: 0, High: 1 } as const)" }),
    "Schema.parseJson": {
      becomes: "`Schema.fromJsonString`, of `Schema.Unknown` if no schema is given",
      example: "Schema.parseJson()",
      rewrite: (use) => {
        const [first] = use.args
        const hasSchema = !use.isCalled || (first !== undefined && (shapeOf(first) !== undefined || !objectOf(first)))
        return hasSchema
          ? withName(use, "Schema.fromJsonString")
          : call("Schema.fromJsonString", "Schema.Unknown", ...use.args)
      }
    },
    "Schema.Config": {
      becomes: "`Config.schema(schema, name)`",
      differs: "An environment variable set to the empty string now counts as missing.",
      rewrite: (use) => {
        const [name, schema] = use.args
        if (!name || !schema) return undefined
        if (!shapeOrUnknown(schema).literals) {
          use.review({
            message: "v4 treats an environment variable set to the empty string as missing.",
            fix: "If that value matters, provide `ConfigProvider.fromEnv({ preserveEmptyStrings: true })`."
          })
        }
        return code`Config.schema(${schema}, ${name})`
      }
    }
  },
  operators: {
    ...projections,
    "Schema.compose": {
      becomes: "`.pipe(Schema.decodeTo(to))`",
      example: "Schema.compose(Schema.Trim, Schema.NonEmptyString)",
      calling: { dataFirst: ([, second]) => second !== undefined && !objectLiteral(second) },
      rewrite: (use) => {
        const [to] = use.args
        return to && [piped(call("Schema.decodeTo", subjectOf(use).form === "number" ? to : asTarget(to, use)))]
      }
    }
  },
  syntax: [
    onSyntax(["ImportDeclaration"], {
      api: "effect/index",
      becomes: "`effect`: v4 does not export that path",
      isCertain: true,
      when: ({ source }) => source.value === "effect/index",
      rewrite: (node) => patch(node, [[node.source, quoted("effect")]])
    })
  ]
})
