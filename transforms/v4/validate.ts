import { call, code, defineTransform, inTicks, type OperatorRule, wrapped } from "../../src/kit/index.js"
import { subjectOf } from "../effect/shapes/shapes.js"
import { runnerExample, runnerName, runners, runnerSuffixes } from "./outcomes/runners.js"
import { reviewFilledKeys } from "./structure/fields.js"

const validate = (module: string, suffix: string): OperatorRule => ({
  becomes: inTicks(`${runnerName(module, "decodeUnknown", suffix, "result")}(Schema.toType(schema))`),
  example: runnerExample(`${module}.validate${suffix}`),
  calling: { dataFirst: 1 },
  rewrite: (use) => {
    const name = runners(use, module, "decodeUnknown", suffix)
    reviewFilledKeys(use, subjectOf(use))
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
