import { code, defineTransform, wrapped } from "../../src/kit/index.js"
import { listsAllKeys } from "../effect/shapes/shape.js"
import { subjectOf } from "../effect/shapes/shapes.js"
import { reshaped } from "./structure/reshaped.js"

export default defineTransform({
  id: "keyof",
  kind: "removed",
  summary: "keyof becomes Literals of the struct's keys",
  operators: {
    "Schema.keyof": {
      becomes: "`Schema.Literals(Struct.keys(S.fields))`, or `SchemaCompat.keyof` if it may have other keys",
      example: "Schema.keyof(User)",
      calling: "unary",
      rewrite: (use) =>
        listsAllKeys(subjectOf(use))
          ? [wrapped((struct) => code`Schema.Literals(Struct.keys(${struct}.fields))`)]
          : reshaped(use, "keyof")
    }
  }
})
