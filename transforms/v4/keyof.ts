import { code, defineTransform, wrapped } from "../../src/kit/index.js"
import { hasFields } from "../effect/shapes/shape.js"
import { subjectOf } from "../effect/shapes/shapes.js"

export default defineTransform({
  id: "keyof",
  kind: "removed",
  summary: "keyof becomes Literals of the struct's keys",
  operators: {
    "Schema.keyof": {
      becomes: "`Schema.Literals(Struct.keys(S.fields))`",
      example: "Schema.keyof(User)",
      calling: "unary",
      rewrite: (use) =>
        hasFields(subjectOf(use))
          ? [wrapped((struct) => code`Schema.Literals(Struct.keys(${struct}.fields))`)]
          : use.manual({
              message: "v4 has no `keyof`, and this schema does not show its fields.",
              fix: "List the keys in `Schema.Literals([...])`."
            })
    }
  }
})
