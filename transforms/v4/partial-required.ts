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
import { helperIfFaithful, reshapingHelper } from "../effect/helpers/faithful.js"
import { hasFields } from "../effect/shapes/shape.js"
import { subjectOf } from "../effect/shapes/shapes.js"
import { fillsMissingKey } from "./structure/fields.js"
import { encodingKeys } from "./structure/keys.js"

function partial(use: OperatorUse, isExact: boolean): Array<Step> | undefined {
  const subject = subjectOf(use)
  const loosen = method("mapFields", isExact ? "Struct.map(Schema.optionalKey)" : "Struct.map(Schema.optional)")
  if (isExact && [...subject.fields.values()].some(fillsMissingKey)) {
    use.review({
      message: "A field here reads a missing key as `undefined`, so its key now appears in the decoded value.",
      fix: "Write that field as `Schema.optionalKey` of the plain schema."
    })
  }
  if (hasFields(subject)) return [loosen]
  if (subject.hasRenamedKeys && !subject.isOpaque)
    return [wrapped((struct) => code`${struct}.to`), loosen, ...encodingKeys(subject.fields, use.node)]
  const helper = subject.hasRenamedKeys ? undefined : reshapingHelper(use, isExact ? "partialExact" : "partial")
  return helper === undefined ? undefined : [wrapped((schema) => call(helper, schema))]
}

function required(use: OperatorUse): Array<Step> | undefined {
  const subject = subjectOf(use)
  const fields = [...subject.fields]
  if (
    !hasFields(subject) ||
    subject.hasUnknownFields ||
    fields.some(([, field]) => field.key === "transformed" || field.form === "unknown")
  ) {
    return use.manual({
      message:
        "v4's `required` works on one field, and strips `undefined`. The optional fields of this schema are not known here.",
      fix: "Write `.mapFields(Struct.mapPick([the optional keys], Schema.requiredKey))`."
    })
  }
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
      becomes: "`.mapFields(Struct.mapPick([the optional keys], Schema.requiredKey))`",
      example: "Schema.required(Draft)",
      calling: "unary",
      rewrite: required
    }
  }
})
