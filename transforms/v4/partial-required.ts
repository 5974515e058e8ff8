import {
  array,
  call,
  code,
  defineTransform,
  method,
  type OperatorUse,
  quoted,
  type Step,
  wrapped
} from "../../src/kit/index.js"
import { helperIfFaithful } from "../effect/helpers/faithful.js"
import { hasFields, requiresByFields, withoutWireKeys } from "../effect/shapes/shape.js"
import { subjectOf } from "../effect/shapes/shapes.js"
import { exactOptional, fillsMissingKey } from "./structure/fields.js"
import { encodingKeys } from "./structure/keys.js"
import { reshaped, reviewMemberOrder } from "./structure/reshaped.js"

function partial(use: OperatorUse, isExact: boolean): Array<Step> | undefined {
  const subject = subjectOf(use)
  reviewMemberOrder(use)
  const plain = withoutWireKeys(subject)
  if (!hasFields(plain)) return reshaped(use, isExact ? "partialExact" : "partial")
  const mayFill = subject.hasUnknownFields || [...subject.fields.values()].some(fillsMissingKey)
  const loosen = method("mapFields", code`Struct.map(${isExact ? exactOptional(use, mayFill) : "Schema.optional"})`)
  return plain === subject
    ? [loosen]
    : [wrapped((struct) => code`${struct}.to`), loosen, ...encodingKeys(subject.fields, use)]
}

function required(use: OperatorUse): Array<Step> | undefined {
  const subject = subjectOf(use)
  const fields = [...subject.fields]
  reviewMemberOrder(use)
  if (!requiresByFields(subject)) return reshaped(use, "required")
  const over = (keys: typeof fields, change: string): Array<Step> => {
    if (keys.length === 0) return []
    const mapper =
      keys.length === fields.length
        ? code`Struct.map(${change})`
        : call("Struct.mapPick", array(keys.map(([key]) => quoted(key))), change)
    return [method("mapFields", mapper)]
  }
  const optional = fields.filter(([, { key }]) => key === "optional" || key === "exact")
  const blank = optional.filter(([, field]) => field.key === "optional" || field.isBlankable)
  const fill =
    blank.length === 0
      ? undefined
      : helperIfFaithful(
          use,
          "missingAsUndefined",
          "v3 still read a missing key as `undefined` for these fields; v4 fails."
        )
  return [...over(optional, "Schema.requiredKey"), ...(fill ? over(blank, fill) : [])]
}

export default defineTransform({
  id: "partial-required",
  kind: "restructure",
  summary: "partial and required become mapFields",
  pullsIn: ["rename-keys"],
  operators: {
    "Schema.partial": {
      becomes: "`.mapFields(Struct.map(Schema.optional))`, or `SchemaCompat.partial` for anything but a plain struct",
      example: "Schema.partial(User)",
      calling: "unary",
      rewrite: (use) => partial(use, false)
    },
    "Schema.partialWith": {
      becomes: "`.mapFields(Struct.map(Schema.optionalKey))`, or `SchemaCompat.partialExact`",
      example: "Schema.partialWith(User, { exact: true })",
      calling: { dataFirst: 2 },
      rewrite: (use) => partial(use, true)
    },
    "Schema.required": {
      becomes:
        "`.mapFields(Struct.mapPick([the optional keys], Schema.requiredKey))`, or `SchemaCompat.required` for anything but a plain struct",
      example: "Schema.required(Draft)",
      calling: "unary",
      rewrite: required
    }
  }
})
