import { anyWithin, type Side } from "../../src/facts/shape.js"
import { shapeOf, shapeOrUnknown } from "../../src/facts/shapes.js"
import { objectOf } from "../../src/resolve/origin.js"
import { call, code, patch, quoted } from "../../src/rules/code.js"
import { constant, objectLiteral, renamed, table, withName } from "../../src/rules/kit.js"
import {
  defineTransform,
  onSyntax,
  type OperatorRule,
  type OperatorUse,
  piped,
  type Step,
  wrapped
} from "../../src/rules/transform.js"
import { fillsMissingKey, reviewFilledKeys } from "./shared/fields.js"

/** Keeps the calling style: `f(x)` stays a call, and a pipe step stays a step. */
const unary = (use: OperatorUse, name: string): Array<Step> => [
  use.isCalled ? wrapped((subject) => call(name, subject)) : piped(name)
]

const keptFilters = "v3 dropped the schema's filters; `toEncoded` keeps those on the encoded side, so it rejects more."

function reviewDrift(use: OperatorUse, side: Side): void {
  if (!anyWithin(use.subject, ({ driftsWhen }) => driftsWhen?.includes(side) === true)) return
  use.review({
    message: `It holds a built-in whose ${side} side, taken alone, accepts slightly other values in v4.`,
    fix: "If this schema validates input, compare both versions with `verify`, or write it out."
  })
}

const projections: Record<string, OperatorRule> = {
  "Schema.typeSchema": {
    becomes: "`Schema.toType`",
    example: "Schema.typeSchema(Schema.Date)",
    calling: "unary",
    rewrite: (use) => {
      reviewFilledKeys(use, use.subject)
      reviewDrift(use, "decoded")
      return unary(use, "Schema.toType")
    }
  },
  "Schema.encodedSchema": {
    becomes: "`Schema.toEncoded`",
    differs: keptFilters,
    example: "Schema.encodedSchema(User)",
    calling: "unary",
    rewrite: (use) => {
      if (anyWithin(use.subject, (part) => part.hasChecks === true || part.form === "unknown")) {
        use.review({ message: keptFilters, fix: "If invalid values must get through, write the unchecked schema out." })
      } else reviewDrift(use, "encoded")
      if (anyWithin(use.subject, ({ fields }) => [...fields.values()].some(fillsMissingKey))) {
        use.review({
          message: "A required field here accepts `undefined`. v3 added its missing key; `toEncoded` leaves it out.",
          fix: "Check code that lists the keys of the result."
        })
      }
      return unary(use, "Schema.toEncoded")
    }
  }
}

export default defineTransform({
  id: "simple-renames",
  kind: "rename",
  summary: "Renames the APIs that kept their meaning: typeSchema, compose, parseJson and others",
  rules: {
    ...table("Schema", { Object: "ObjectKeyword", JsonNumber: "Finite", NonNegativeInt: "Natural" }, (to, api) =>
      constant(`Schema.${to}`, api)
    ),
    "Schema.asSchema": renamed("Schema.revealCodec", { example: "Schema.asSchema(User)" }),
    "Schema.encodedBoundSchema": renamed("Schema.toEncoded", {
      example: "Schema.encodedBoundSchema(Schema.NonEmptyString)"
    }),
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
      rewrite: ({ args: [to] }) => to && [piped(call("Schema.decodeTo", to))]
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
