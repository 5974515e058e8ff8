// One side of a schema, taken alone.
import { call, type OperatorRule, type OperatorUse, piped, type Step, wrapped } from "../../../src/kit/index.js"
import { anyWithin, type Shape, type Side } from "../../effect/shapes/shape.js"
import { subjectOf } from "../../effect/shapes/shapes.js"
import { fillsMissingKey, reviewFilledKeys } from "./fields.js"

/** Keeps the calling style: `f(x)` stays a call, and a pipe step stays a step. */
const unary = (use: OperatorUse, name: string): Array<Step> => [
  use.isCalled ? wrapped((subject) => call(name, subject)) : piped(name)
]

const keptFilters = "v3 dropped the schema's filters; `toEncoded` keeps those on the encoded side, so it rejects more."

function reviewDrift(use: OperatorUse, side: Side): void {
  if (!anyWithin(subjectOf(use), ({ driftsWhen }) => driftsWhen?.includes(side) === true)) return
  use.review({
    message: `It holds a built-in whose ${side} side, taken alone, accepts slightly other values in v4.`,
    fix: "If this schema validates input, compare both versions with `verify`, or write it out."
  })
}

const converts = ({ form, key }: Shape): boolean => form === "transformation" || key === "transformed"

function toEncoded(use: OperatorUse): Array<Step> {
  reviewDrift(use, "encoded")
  if (anyWithin(subjectOf(use), (part) => part.isIntercepted === true && anyWithin(part, converts))) {
    use.review({
      message:
        "v3 dropped the parse options and the message of a schema that converts; `toEncoded` keeps them, so it may reject more.",
      fix: "Take the encoded side of the schema without its annotations."
    })
  }
  if (anyWithin(subjectOf(use), ({ fields }) => [...fields.values()].some(fillsMissingKey))) {
    use.review({
      message: "A required field here accepts `undefined`. v3 added its missing key; `toEncoded` leaves it out.",
      fix: "Check code that lists the keys of the result."
    })
  }
  return unary(use, "Schema.toEncoded")
}

export const projections: Record<string, OperatorRule> = {
  "Schema.typeSchema": {
    becomes: "`Schema.toType`",
    example: "Schema.typeSchema(Schema.Date)",
    calling: "unary",
    rewrite: (use) => {
      reviewFilledKeys(use, subjectOf(use))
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
      if (anyWithin(subjectOf(use), (part) => part.hasChecks === true || part.form === "unknown")) {
        use.review({ message: keptFilters, fix: "If invalid values must get through, write the unchecked schema out." })
      }
      return toEncoded(use)
    }
  },
  "Schema.encodedBoundSchema": {
    becomes: "`Schema.toEncoded`",
    example: "Schema.encodedBoundSchema(Schema.NonEmptyString)",
    calling: "unary",
    rewrite: toEncoded
  }
}
