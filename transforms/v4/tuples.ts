import { code, defineTransform, renamed } from "../../src/kit/index.js"
import { asArray, isArrayAlready, readonlyTupleType, storedVariadic } from "./signatures/lists.js"

export default defineTransform({
  id: "tuples",
  kind: "variadic-to-array",
  summary: "Tuple(A, B) becomes Tuple([A, B]), and a rest element becomes TupleWithRest",
  pullsIn: ["annotations"],
  rules: {
    "Schema.Tuple": {
      becomes: "`Schema.Tuple([...])`, or `Schema.TupleWithRest`",
      example: "Schema.Tuple([Schema.String], Schema.Number)",
      rewrite: (use) => {
        const [first, ...rest] = use.args
        if (!use.isCalled) return use.manual(storedVariadic("Tuple"))
        if (!first || !isArrayAlready(first)) return code`Schema.Tuple(${asArray(use.args)})`
        return rest.length === 0 ? undefined : code`Schema.TupleWithRest(Schema.Tuple(${first}), ${asArray(rest)})`
      }
    },
    "Schema.optionalElement": renamed("Schema.optionalKey", {
      example: "Schema.Tuple(Schema.String, Schema.optionalElement(Schema.Number))"
    })
  },
  operators: {
    "Schema.element": {
      becomes: "The schema itself; its annotations become `.annotateKey`",
      example: 'Schema.Tuple(Schema.element(Schema.Number).annotations({ title: "x" }))',
      calling: "unary",
      rewrite: () => []
    }
  },
  types: {
    "Schema.Tuple": readonlyTupleType("Schema.Tuple"),
    "Schema.Tuple2": {
      becomes: "`Schema.Tuple<readonly [A, B]>`",
      example: "Schema.Tuple2<typeof Schema.String, typeof Schema.Number>",
      rewrite: ({ args: [first, second] }) => first && second && code`Schema.Tuple<readonly [${first}, ${second}]>`
    }
  }
})
