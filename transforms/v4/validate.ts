import { call, code, defineTransform, inTicks, type OperatorRule, wrapped } from "../../src/kit/index.js"
import { subjectOf } from "../effect/shapes/shapes.js"
import { runnerExample, runnerName, runners, runnerSuffixes } from "./outcomes/runners.js"
import { reviewFilledKeys } from "./structure/fields.js"

const validate = (module: string, suffix: string): OperatorRule => ({
  becomes: inTicks(`${runnerName(module, "decodeUnknown", suffix, "result")}(Schema.toType(schema))`),
  example: runnerExample(`${module}.validate${suffix}`),
  calling: { dataFirst: 1 },
  rewrite: (use) => {
    const name = runners(use, module, "decodeUnknown", suffix, [use.start])
    reviewFilledKeys(use, subjectOf(use))
    if (subjectOf(use).form === "unknown") {
      use.review({
        message:
          "The schema is not known here. If a required field of it accepts `undefined`, v3 let its key be missing and v4 does not.",
        fix: "Check the schemas that reach this call for such fields, as `Schema.Unknown` or `Schema.UndefinedOr`.",
        oncePerDeclaration: true
      })
    }
    return [wrapped((schema) => call(name, code`Schema.toType(${schema})`, ...use.args))]
  }
})

export default defineTransform({
  id: "validate",
  kind: "removed",
  summary: "validate* becomes decodeUnknown* of the schema's type side",
  pullsIn: ["either-to-result"],
  operators: Object.fromEntries(
    ["Schema", "ParseResult"].flatMap((module) =>
      runnerSuffixes.map((suffix) => [`${module}.validate${suffix}`, validate(module, suffix)])
    )
  )
})
